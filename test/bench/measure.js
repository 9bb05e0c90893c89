/** Written by every timed call, so that no result can be optimised away. */
export const sink = { value: undefined };

/** Calls `run` on each input in turn for about `milliseconds`, and returns nanoseconds a call. */
export function time(run, inputs, milliseconds) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    for (let index = 0; index < inputs.length; index++) sink.value = run(inputs[index]);
    calls += inputs.length;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return (elapsed * 1e6) / calls;
}

/** The value of a Result, so that a failure can never be timed as a success. */
export function unwrap(result) {
  if (result.isErr()) throw result.error;
  return result.value;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median of each of `tasks`, functions that return a time, over rounds that run each in turn. */
export async function interleaved(tasks, rounds) {
  const samples = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let step = 0; step < tasks.length; step++) {
      const index = (round + step) % tasks.length;
      samples[index].push(await tasks[index]());
    }
  }
  return samples.map(median);
}

export function duration(nanoseconds) {
  const [scale, unit] = nanoseconds < 1e3 ? [1, "ns"] : nanoseconds < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}

export function ratio(value) {
  return `${value.toFixed(value < 10 ? 2 : 1)}×`;
}

export function printTable(header, rows) {
  if (rows.length === 0) return;
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([line(header), line(header.map(() => "---")), ...rows.map(line), ""].join("\n"));
}

/** Rows are `[what, measured, "≥" or "≤", target]`, with an optional way to print the figures. */
export function printTargets(rows) {
  printTable(
    ["measure", "result", "target", ""],
    rows.map(([what, value, sign, target, show = ratio]) => {
      const met = sign === "≥" ? value >= target : value <= target;
      return [what, show(value), `${sign} ${show(target)}`, met ? "met" : "missed"];
    }),
  );
}

export function megabytes(bytes) {
  return `${(bytes / 1e6).toFixed(0)} MB`;
}

/** Nanoseconds for one call of `run`, which may be async. */
export async function timeOnce(run) {
  const start = performance.now();
  sink.value = await run();
  return (performance.now() - start) * 1e6;
}
