import { messageOf } from "../text.js";
import { type Answer, answer, type Question } from "./answer.js";

/** What the worker sends back. */
export type Reply = { readonly answer: Answer } | { readonly failure: string };

/** An outdated question gets this long to finish, as starting another worker has a cost too. */
const GRACE_MS = 400;
const TIME_LIMIT_MS = 60_000;

interface Job {
  readonly question: Question;
  resolve(answer: Answer | undefined): void;
  reject(reason: Error): void;
}

/**
 * Answers questions in a worker, so that no input can freeze the page. Only the latest question
 * matters. Where a host's policy forbids workers, it answers on the page's own thread.
 */
export class Engine {
  readonly #spawn: () => Worker;
  #worker: Worker | undefined;
  #hasNoWorkers = false;
  #running: Job | undefined;
  #waiting: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(spawn: () => Worker) {
    this.#spawn = spawn;
  }

  /** Resolves to `undefined` if a later question made this one pointless. */
  ask(question: Question): Promise<Answer | undefined> {
    return new Promise((resolve, reject) => {
      if (this.#waiting) this.#waiting.resolve(undefined);
      else if (this.#running) this.#abandonAfter(GRACE_MS);
      this.#waiting = { question, resolve, reject };
      if (!this.#running) this.#runNext();
    });
  }

  #runNext(): void {
    clearTimeout(this.#timer);
    this.#running = this.#waiting;
    this.#waiting = undefined;
    if (this.#running) this.#run(this.#running.question);
  }

  #run(question: Question): void {
    if (this.#hasNoWorkers) {
      this.#finish(replyTo(question));
      return;
    }
    try {
      this.#worker ??= this.#startWorker();
      this.#worker.postMessage(question);
      this.#abandonAfter(TIME_LIMIT_MS);
    } catch {
      this.#doWithoutWorkers();
    }
  }

  #startWorker(): Worker {
    const worker = this.#spawn();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#finish(data);
    // The worker catches what its work throws, so an error means that it could not start.
    worker.onerror = () => this.#doWithoutWorkers();
    return worker;
  }

  #doWithoutWorkers(): void {
    this.#hasNoWorkers = true;
    if (this.#running) this.#run(this.#running.question);
  }

  #abandonAfter(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#worker?.terminate();
      this.#worker = undefined;
      this.#finish({ failure: `it was stopped after ${TIME_LIMIT_MS / 1000} seconds` });
    }, delay);
  }

  #finish(reply: Reply): void {
    if (this.#waiting) this.#running?.resolve(undefined);
    else if ("answer" in reply) this.#running?.resolve(reply.answer);
    else this.#running?.reject(new Error(reply.failure));
    this.#runNext();
  }
}

export function replyTo(question: Question): Reply {
  try {
    return { answer: answer(question) };
  } catch (thrown) {
    return { failure: messageOf(thrown) };
  }
}
