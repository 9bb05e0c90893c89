import { inspect } from "node:util";
import { expect, test } from "vitest";
import { err, ok, orThrow, struct, u8 } from "../index.js";

function thrownBy(run) {
  try {
    run();
  } catch (thrown) {
    return thrown;
  }
}

test("it gives the value", () => {
  expect(orThrow(ok(7))).toBe(7);
});

test("it throws the error itself, with the stack of each caller", () => {
  const result = struct("point", { x: u8 }).fromBytes(new Uint8Array(0));
  const loadOnce = () => orThrow(result);
  const loadAgain = () => orThrow(result);
  for (const load of [loadOnce, loadAgain]) {
    const thrown = thrownBy(load);
    expect(thrown).toBe(result.error);
    const [heading, caller] = thrown.stack.split("\n");
    expect(heading).toBe("DeserializationError: failed to deserialize point → x → unexpected EOF");
    expect(caller).toContain(load.name);
    expect(inspect(thrown, { customInspect: false })).toContain("path: [ 'x' ]");
  }
});

test("any other error is thrown as it is", () => {
  const foreign = new RangeError("no");
  const { stack } = foreign;
  expect(thrownBy(() => orThrow(err(foreign)))).toBe(foreign);
  expect(foreign.stack).toBe(stack);
  expect(thrownBy(() => orThrow(err("no")))).toBe("no");
  expect(() => orThrow(7)).toThrow("orThrow takes a Result, got number 7");
});
