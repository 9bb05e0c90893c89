import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../test/support.js";
import { bcs, fromBytes, lazy, option, struct, tuple, vec } from "../index.js";

const list = struct("list", { next: option(lazy(() => list)) });
const tree = vec(lazy(() => tree));

class Link {
  static layout = struct("link", { next: option(Link) });
  static readFrom(source) {
    return Link.layout.readFrom(source).map((fields) => Object.assign(new Link(), fields));
  }
  writeInto(target) {
    Link.layout.writeInto(target, this);
  }
}

const nodes = (count) => hex(`${"01".repeat(count - 1)}00`);

test.each([list, Link])("%#: 512 levels pass, and 513 do not", (type) => {
  const value = fromBytes(type, nodes(512))._unsafeUnwrap();
  expect(tuple(type).toBytes([value])).toEqual(nodes(512));
  expect(errorOf(type, nodes(513)).rootCause().message).toBe("nesting exceeds the depth limit of 512");
  expect(refusalOf(tuple(type), [value], { maxDepth: 511 }).kind).toBe("DepthExceeded");
});

test("recursion without a struct is limited too", () => {
  expectWire(tree, [[], [[]]], "05 01 03 01");
  expect(errorOf(tree, "03".repeat(100_000)).rootCause().message).toBe(
    "nesting exceeds the depth limit of 512",
  );
});

test("a cyclic value is a depth error", () => {
  const cycle = {};
  cycle.next = cycle;
  expect(refusalOf(list, cycle).rootCause().message).toBe(
    "nesting exceeds the depth limit of 512 (is the value cyclic?)",
  );
});

test("with no limit, the end of the stack is still an error and not a throw", () => {
  expect(errorOf(list, nodes(100_000), { maxDepth: Infinity }).kind).toBe("DepthExceeded");
});

test("bcs stops at its own 500", () => {
  expect(list.fromBytes(nodes(500), { format: bcs }).isOk()).toBe(true);
  expect(errorOf(list, nodes(501), { format: bcs, maxDepth: 600 }).kind).toBe("DepthExceeded");
});
