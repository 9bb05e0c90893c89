import { batch, computed, signal } from "@preact/signals";
import type { Answer, Question } from "../engine/answer.js";
import type { Fit } from "../engine/fits.js";
import type { Problem } from "../engine/problem.js";
import { messageOf } from "../text.js";
import { EXAMPLES, exampleOf } from "./examples.js";
import { Selection } from "./selection.js";
import type { Setup, Tab } from "./setup.js";

/** A line across the top of the page. */
export interface Notice {
  readonly text: string;
  readonly isProblem?: boolean;
  readonly actions?: readonly { readonly label: string; run(): void }[];
}

/** Resolves to `undefined` for a question that a later one has replaced. */
export type Ask = (question: Question) => Promise<Answer | undefined>;

/** The page's state, and every way in which it changes. */
export class Store {
  readonly setup = signal<Setup>(EXAMPLES[0].setup);
  /** The latest answer with the setup that it is about, which may be older than `setup`. */
  readonly result = signal<{ readonly answer: Answer; readonly setup: Setup } | undefined>(undefined);
  /** Why there is no result. */
  readonly failure = signal<string | undefined>(undefined);
  readonly isBusy = signal(false);
  readonly notice = signal<Notice | undefined>(undefined);
  /** Why the draft has not become bytes. */
  readonly draftProblem = signal<Problem | undefined>(undefined);
  /** The JSON that gave the present bytes, as it was typed. */
  readonly #applied = signal<string | undefined>(undefined);
  readonly #ask: Ask;
  #latest: Question | undefined;
  #replaced: Setup | undefined;

  readonly json = computed(
    () => this.setup.value.draft ?? this.#applied.value ?? this.result.value?.answer.decoded?.json ?? "",
  );

  readonly selection = computed(() => {
    const decoded = this.result.value?.answer.decoded;
    return new Selection(decoded?.outline, decoded?.fault);
  });

  constructor(ask: Ask) {
    this.#ask = ask;
  }

  /** Shows the first setup: that of a link, or else the first example. */
  begin(setup: Setup | undefined): Promise<void> {
    return this.change(setup ?? {});
  }

  /** A draft outlives this, but is applied only on request, since it would replace the bytes. */
  change(changes: Partial<Setup>): Promise<void> {
    batch(() => {
      this.setup.value = { ...this.setup.value, ...changes };
      this.#applied.value = undefined;
      this.draftProblem.value = undefined;
    });
    return this.#refresh(undefined);
  }

  /** For an example, a link or a file, which replace what was typed. The notice offers it back. */
  open(changes: Partial<Setup>, text: string, actions: Notice["actions"] = []): Promise<void> {
    // Looking through the examples must not bury what the user had before the first of them.
    const isExample = exampleOf(this.setup.value) && this.setup.value.draft === null;
    const before = (isExample && this.#replaced) || this.setup.value;
    this.#replaced = before;
    const undo = { label: "Undo", run: () => this.open(before, "Went back to what you had.") };
    this.notice.value = { text, actions: [...actions, undo] };
    return this.change(changes);
  }

  /** Keeps the type, though the likeliest one can differ by format. */
  readAs(settings: Partial<Fit>): Promise<void> {
    const { type } = this.setup.value;
    const types = this.result.value?.answer.types;
    return this.change({ ...settings, type: types?.names.includes(type) ? type : (types?.chosen ?? type) });
  }

  showTab(tab: Tab): void {
    this.setup.value = { ...this.setup.value, tab };
  }

  /** Makes new bytes of `json`. Until that succeeds it is the draft, and the bytes stay as they are. */
  editJson(json: string): Promise<void> {
    this.setup.value = { ...this.setup.value, draft: json };
    return this.#refresh(json);
  }

  async #refresh(json: string | undefined): Promise<void> {
    const { tab: _tab, draft: _draft, ...settings } = this.setup.value;
    const question = { ...settings, json };
    this.#latest = question;
    this.isBusy.value = true;
    const outcome = await this.#ask(question).catch(messageOf);
    if (question !== this.#latest || outcome === undefined) return;

    batch(() => {
      this.isBusy.value = false;
      this.failure.value = typeof outcome === "string" ? outcome : undefined;
      if (typeof outcome === "string") this.result.value = undefined;
      else this.#accept(outcome, json);
    });
  }

  #accept(answer: Answer, json: string | undefined): void {
    const { encoded } = answer;
    if (encoded && "text" in encoded) {
      this.setup.value = { ...this.setup.value, input: encoded.text, spelling: "auto", draft: null };
      this.#applied.value = json;
    }
    this.draftProblem.value = encoded && "problem" in encoded ? encoded.problem : undefined;
    this.result.value = { answer, setup: this.setup.value };
  }
}
