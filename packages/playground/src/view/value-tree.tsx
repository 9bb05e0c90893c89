// biome-ignore-all lint/a11y/useFocusableInteractive: the tree keeps the focus, and names its active item
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the tree takes the keys for all its items
import { useLayoutEffect } from "preact/hooks";
import type { Fault } from "../engine/fault.js";
import { ancestorsOf, type Outline, rowAt } from "../engine/outline.js";
import type { Selection } from "../state/selection.js";
import { movedTo } from "./keys.js";
import { useScroller, VirtualRows } from "./virtual-rows.js";

/** Deeper rows are not indented further, so that they stay in view. */
const MAX_INDENT = 10;

interface Props {
  readonly selection: Selection;
  readonly fault: Fault | undefined;
}

export function ValueTree({ selection, fault }: Props) {
  const { outline } = selection;
  if (!outline) return <p class="empty muted">The values appear here once there are a type and bytes.</p>;
  return <Tree outline={outline} selection={selection} fault={fault} />;
}

function Tree(props: Props & { readonly outline: Outline }) {
  const { outline, selection } = props;
  const scroller = useScroller();
  const rows = selection.visibleRows.value;
  const window = scroller.windowOf(rows.length);
  const { row } = selection.chosen.value;
  const sought = selection.sought.value;

  useLayoutEffect(() => {
    if (sought.row >= 0) scroller.reveal(rows.indexOf(sought.row), rows.length);
  }, [sought]);

  /** Right opens a row and then enters it, left closes it and then leaves it. Returns whether the key did. */
  function fold({ key, altKey }: KeyboardEvent): boolean {
    if (row < 0 || altKey || !["ArrowLeft", "ArrowRight", "Enter", " "].includes(key)) return false;
    const { hasChildren } = rowAt(outline, row);
    const isOpen = hasChildren && selection.isOpen(row);
    if (key === "ArrowLeft" && !isOpen) selection.chooseRow(Math.max(0, outline.parents[row]));
    else if (key === "ArrowRight" && isOpen) selection.chooseRow(row + 1);
    else if (hasChildren) selection.toggle(row);
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!fold(event)) {
      const layout = { count: rows.length, columns: 1, rowsInView: scroller.rowsInView };
      const target = movedTo(event, rows.indexOf(row), layout);
      if (target === undefined) return;
      selection.chooseRow(rows[target]);
    }
    event.preventDefault();
  }

  return (
    <div
      ref={scroller.ref}
      class="tree"
      role="tree"
      aria-label="Values"
      aria-activedescendant={rows.subarray(window.first, window.end).includes(row) ? `row-${row}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <VirtualRows window={window}>
        {(at) => <TreeRow key={rows[at]} {...props} index={rows[at]} />}
      </VirtualRows>
    </div>
  );
}

function TreeRow({ outline, selection, fault, index }: Props & { outline: Outline; index: number }) {
  const { name, type, value, hue, isMarker, hasFailed, hasChildren } = rowAt(outline, index);
  const depth = ancestorsOf(outline, index).length;
  const classes = ["tree-row", `hue-${hue}`, isMarker && "marker", hasFailed && "failed"];
  return (
    <div
      id={`row-${index}`}
      class={classes.filter(Boolean).join(" ")}
      role="treeitem"
      aria-level={depth + 1}
      aria-selected={selection.chosen.value.row === index}
      aria-expanded={hasChildren ? selection.isOpen(index) : undefined}
      style={{ "--depth": Math.min(depth, MAX_INDENT) }}
      onClick={() => selection.chooseRow(index)}
    >
      <span class="twisty" aria-hidden="true" onClick={() => hasChildren && selection.toggle(index)} />
      <span class="swatch" />
      <span class="name">{name}</span> <span class="value">{value}</span>{" "}
      {fault?.row === index && <span class="badge">fails here</span>}{" "}
      <span class="type">{type === name ? "" : type}</span>
    </div>
  );
}
