// biome-ignore-all lint/a11y/useSemanticElements: a table cannot draw only its rows in view
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
import { useLayoutEffect } from "preact/hooks";
import type { Fault } from "../engine/fault.js";
import { MARKER } from "../engine/outline.js";
import type { Selection } from "../state/selection.js";
import { HEX_PAIRS } from "../text.js";
import { movedTo } from "./keys.js";
import { useScroller, VirtualRows } from "./virtual-rows.js";

/** From this many pixels on, a row has 16 bytes. */
const WIDE = 680;
/** A bad length can claim gigabytes. The verdict has the number. */
const MAX_MISSING = 64;

interface Props {
  readonly bytes: Uint8Array;
  readonly fault: Fault | undefined;
  readonly selection: Selection;
}

export function HexView(props: Props) {
  const { bytes, fault, selection } = props;
  const scroller = useScroller();
  const columns = scroller.width >= WIDE ? 16 : 8;
  const count = bytes.length + Math.min(fault?.missing ?? 0, MAX_MISSING);
  const rowCount = Math.ceil(count / columns);
  const window = scroller.windowOf(rowCount);
  const cursor = selection.chosen.value.byte;
  const sought = selection.sought.value;
  const isCursorDrawn = cursor >= window.first * columns && cursor < Math.min(count, window.end * columns);

  useLayoutEffect(() => {
    if (sought.byte >= 0) scroller.reveal(Math.floor(sought.byte / columns), rowCount);
  }, [sought, columns]);

  function onKeyDown(event: KeyboardEvent): void {
    const target = movedTo(event, cursor, { count, columns, rowsInView: scroller.rowsInView });
    if (target === undefined) return;
    event.preventDefault();
    selection.chooseByte(target);
  }

  function onClick({ target }: MouseEvent): void {
    const { offset } = (target as HTMLElement).dataset;
    if (offset) selection.chooseByte(Number(offset));
  }

  return (
    <div
      ref={scroller.ref}
      class="hex"
      role="grid"
      aria-label="Hex view"
      aria-readonly="true"
      aria-rowcount={rowCount}
      aria-activedescendant={isCursorDrawn ? `byte-${cursor}` : undefined}
      tabIndex={0}
      style={{ "--columns": columns, "--digits": Math.max(3, String(count).length) }}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      <VirtualRows window={window}>
        {(row) => (
          <HexRow
            key={row}
            {...props}
            row={row}
            start={row * columns}
            end={Math.min(count, (row + 1) * columns)}
          />
        )}
      </VirtualRows>
    </div>
  );
}

interface RowProps extends Props {
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

function HexRow({ row, start, end, ...props }: RowProps) {
  const { bytes } = props;
  const cells = Array.from({ length: end - start }, (_, column) => cellAt(start + column, props));
  return (
    <div class="hex-row" role="row" aria-rowindex={row + 1}>
      <span class="offset" role="rowheader">
        {start}
      </span>
      {cells.map(({ offset, classes, isSelected, remark }) => (
        <span
          key={offset}
          id={`byte-${offset}`}
          class={`byte ${classes}`}
          role="gridcell"
          aria-selected={isSelected}
          aria-label={remark && `${HEX_PAIRS[bytes[offset]] ?? "byte"}, ${remark}`}
          data-offset={offset}
        >
          {HEX_PAIRS[bytes[offset]] ?? "··"}
        </span>
      ))}
      <span class="characters" aria-hidden="true">
        {cells.map(({ offset, isSelected }) => (
          <span key={offset} class={isSelected ? "selected" : undefined} data-offset={offset}>
            {characterOf(bytes[offset])}
          </span>
        ))}
      </span>
    </div>
  );
}

interface Cell {
  readonly offset: number;
  readonly classes: string;
  readonly isSelected: boolean;
  /** What its colour says, for those who do not see it. */
  readonly remark: string | undefined;
}

function cellAt(offset: number, { bytes, fault, selection: { outline, chosen } }: Props): Cell {
  const { row, byte } = chosen.value;
  const isMissing = offset >= bytes.length;
  const isFaulty = fault !== undefined && offset >= fault.start && offset < fault.end;
  const owner = outline?.owners[offset] ?? -1;
  // A value that failed has also the bytes that it could not read.
  const holdsFault = outline && fault && fault.row >= row && fault.row < outline.nexts[row];
  const isInRow = outline && offset >= outline.starts[row] && offset < outline.ends[row];
  const isSelected = Boolean(offset === byte || isInRow || (holdsFault && (isFaulty || isMissing)));

  const classes = offset === byte ? ["cursor"] : [];
  if (isMissing) classes.push("missing");
  else if (isFaulty) classes.push("faulty");
  else if (outline && owner >= 0) {
    classes.push("read", `hue-${outline.hues[owner]}`);
    if (outline.flags[owner] & MARKER) classes.push("marker");
  }
  const runOf = (at: number): number =>
    fault && at >= fault.start && at < fault.end ? -2 : (outline?.owners[at] ?? -1);
  if (runOf(offset - 1) !== runOf(offset)) classes.push("first");
  if (runOf(offset + 1) !== runOf(offset)) classes.push("last");

  const remark = isMissing ? "missing" : isFaulty ? "at fault" : undefined;
  return { offset, classes: classes.join(" "), isSelected, remark };
}

function characterOf(byte: number | undefined): string {
  if (byte === undefined) return " ";
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
}
