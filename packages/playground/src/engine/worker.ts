import type { Question } from "./answer.js";
import { replyTo } from "./client.js";

/** The worker's whole life: one reply for each question. */
export function serve(): void {
  self.onmessage = ({ data }: MessageEvent<Question>) => self.postMessage(replyTo(data));
}
