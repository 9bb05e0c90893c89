import { postcard } from "@bytetrail/core";
import { afterEach, expect, test, vi } from "vitest";
import { LIMITS } from "../limits.js";
import { Site } from "../rules/site.js";
import { Requests } from "./requests.js";

const SERDE = "#[derive(Serialize, Deserialize)]";

afterEach(() => vi.restoreAllMocks());

/** Compiles `type` under rules that want each type laid out as they meet it. `seen` is what they find. */
function eagerly(source, type) {
  const seen = [];
  const { refer } = Site.prototype;
  vi.spyOn(Site.prototype, "refer").mockImplementation(function (used) {
    const isDone = this.compiler.layOutNow(used);
    seen.push([used.name, isDone, used.layout.name]);
    return refer.call(this, used);
  });
  const requests = new Requests(source, { format: postcard });
  const { outcome } = requests.named(type);
  requests.compiler.run();
  return { seen, outcome };
}

test("layOutNow lays a type out at once, and only once", () => {
  const { seen } = eagerly(`${SERDE} struct A(B, B); ${SERDE} struct B(C, u8); ${SERDE} struct C;`, "A");
  expect(seen.map(([name, isDone]) => [name, isDone])).toEqual([
    ["C", true],
    ["B", true],
    ["B", true],
  ]);
});

test("layOutNow leaves a type that is under way alone", () => {
  const { seen, outcome } = eagerly(`${SERDE} struct A(u8, Vec<A>);`, "A");
  expect(seen).toEqual([["A", false, "unit"]]);
  expect(outcome.failure).toBeUndefined();
});

test("layOutNow refuses a chain that is too deep", () => {
  const length = LIMITS.nesting * 20;
  const chain = Array.from({ length }, (_, index) => `${SERDE} struct T${index}(T${index + 1});`);
  let { failure } = eagerly(`${chain.join("\n")} type T${length} = u8;`, "T0").outcome;
  while (failure.used) failure = failure.used.failure;
  expect(failure.fault.reason).toBe("types whose layouts depend on one another nest more than 128 deep");
});
