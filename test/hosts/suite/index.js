// The one suite that every host runs. A check is a function that throws if it fails.
import { configure } from "bytetrail";
import { formats } from "./formats.js";
import { objects } from "./objects.js";
import { streams, webStreams } from "./streams.js";
import { text } from "./text.js";

export const everywhere = { ...formats, ...text, ...objects, ...streams };
export { webStreams };

/** Runs `checks` under both engines, and gives the line that run.ts looks for. */
export async function report(checks) {
  const outcomes = [];
  for (const jit of [true, false]) {
    configure({ jit });
    for (const [title, check] of Object.entries(checks)) {
      const name = `${title} (jit: ${jit})`;
      try {
        await check();
        outcomes.push({ name });
      } catch (thrown) {
        outcomes.push({ name, failure: String(thrown?.stack ?? thrown).slice(0, 600) });
      }
    }
  }
  return `outcomes: ${JSON.stringify(outcomes)}`;
}
