import { pathOf, rowAt } from "../engine/outline.js";
import type { Selection } from "../state/selection.js";
import { countOf } from "../text.js";

interface Props {
  readonly bytes: Uint8Array;
  readonly selection: Selection;
  /** Shown while nothing is chosen. */
  readonly hint: string;
}

/** What is chosen, in full: a row of the tree may have to cut it short. */
export function Details(props: Props) {
  return (
    <p class="details" role="status" aria-label="Selection">
      <Chosen {...props} />
    </p>
  );
}

function Chosen({ bytes, hint, selection: { outline, chosen } }: Props) {
  const { row, byte } = chosen.value;
  if (outline && row >= 0) {
    const { value, start, end } = rowAt(outline, row);
    return (
      <>
        <code>
          <strong>{pathOf(outline, row)}</strong>
          {value && ` = ${value}`}
        </code>{" "}
        <span class="muted">
          {end > start ? countOf(end - start, "byte") : "nothing read"} at offset {start}
        </span>
      </>
    );
  }
  if (byte < 0) return <span class="muted">{hint}</span>;
  return (
    <span class="muted">
      The byte at offset {byte} is {byte < bytes.length ? "in no value" : "missing"}.
    </span>
  );
}
