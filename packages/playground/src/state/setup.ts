import { formats } from "bytetrail";

export type FormatName = keyof typeof formats;
export const FORMAT_NAMES = Object.keys(formats) as FormatName[];

/** What is around the value: nothing, a COBS frame, or slack after it. */
export const FRAMINGS = ["none", "cobs", "slack"] as const;
export type Framing = (typeof FRAMINGS)[number];

export const SPELLINGS = ["auto", "hex", "base64", "base58"] as const;
export type Spelling = (typeof SPELLINGS)[number];

export const TABS = ["values", "json", "typescript"] as const;
export type Tab = (typeof TABS)[number];

/** All that the user has typed and chosen, which is what a link holds. */
export interface Setup {
  readonly source: string;
  /** If the source has no such type, its outermost one is used. */
  readonly type: string;
  readonly format: FormatName;
  readonly framing: Framing;
  /** The bytes, as text. */
  readonly input: string;
  readonly spelling: Spelling;
  readonly tab: Tab;
  /** An edit of the JSON that has not become bytes. */
  readonly draft: string | null;
}

export function isSetup(value: unknown): value is Setup {
  const { source, type, format, framing, input, spelling, tab, draft, ...unknown } = Object(value);
  return (
    [source, type, input].every((text) => typeof text === "string") &&
    FORMAT_NAMES.includes(format) &&
    FRAMINGS.includes(framing) &&
    SPELLINGS.includes(spelling) &&
    TABS.includes(tab) &&
    (draft === null || typeof draft === "string") &&
    Object.keys(unknown).length === 0
  );
}
