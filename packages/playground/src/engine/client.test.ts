import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { EXAMPLES } from "../state/examples.js";
import { Engine } from "./client.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** An engine whose workers answer only when the test does it for them. */
function withIdleWorkers() {
  const workers = [];
  const engine = new Engine(() => {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  });
  return { engine, workers };
}

test("of the questions that come while the worker is busy, it gets only the last", async () => {
  const { engine, workers } = withIdleWorkers();
  const answers = ["a", "b", "c"].map((question) => engine.ask(question));
  workers[0].onmessage({ data: { answer: "A" } });
  workers[0].onmessage({ data: { answer: "C" } });
  expect(await Promise.all(answers)).toEqual([undefined, undefined, "C"]);
  expect(workers[0].postMessage.mock.calls).toEqual([["a"], ["c"]]);
});

test("long work on an outdated question is ended", async () => {
  const { engine, workers } = withIdleWorkers();
  const answers = ["slow", "next"].map((question) => engine.ask(question));
  vi.advanceTimersByTime(1000);
  expect(workers[0].terminate).toHaveBeenCalled();
  workers[1].onmessage({ data: { answer: "NEXT" } });
  expect(await Promise.all(answers)).toEqual([undefined, "NEXT"]);
});

test("work that never ends is a failure", async () => {
  const endless = withIdleWorkers().engine.ask("endless");
  vi.runAllTimers();
  await expect(endless).rejects.toThrow("it was stopped after 60 seconds");
});

test("a worker that cannot start leaves the work to the page", async () => {
  const { engine, workers } = withIdleWorkers();
  const asked = engine.ask(EXAMPLES[0].setup);
  workers[0].onerror();
  expect((await asked).types.chosen).toBe("User");
});
