import { batch, computed, signal } from "@preact/signals";
import type { Fault } from "../engine/fault.js";
import { ancestorsOf, isOpen, type Outline, visibleRows } from "../engine/outline.js";

/** A row of the tree and a byte of the hex view. Either may be -1, for none. */
export interface Position {
  readonly row: number;
  readonly byte: number;
}

/** What is chosen in one decoded input, and which rows are open. The tree and the hex view share it. */
export class Selection {
  readonly outline: Outline | undefined;
  readonly chosen = signal<Position>({ row: -1, byte: -1 });
  /** What both views scroll to: what is chosen, or at first the fault. */
  readonly sought;
  readonly #toggled = signal<ReadonlySet<number>>(new Set());
  readonly visibleRows = computed(() =>
    this.outline ? visibleRows(this.outline, this.#toggled.value) : new Uint32Array(),
  );

  constructor(outline: Outline | undefined, fault: Fault | undefined) {
    this.outline = outline;
    this.sought = signal<Position>({ row: fault?.row ?? -1, byte: fault?.start ?? -1 });
  }

  chooseRow(row: number): void {
    this.choose({ row, byte: this.outline?.starts[row] ?? -1 });
  }

  chooseByte(byte: number): void {
    this.choose({ row: this.outline?.owners[byte] ?? -1, byte });
  }

  choose(position: Position): void {
    batch(() => {
      const ancestors = this.outline && position.row >= 0 ? ancestorsOf(this.outline, position.row) : [];
      for (const row of ancestors) if (!this.isOpen(row)) this.toggle(row);
      this.chosen.value = position;
      this.sought.value = position;
    });
  }

  isOpen(row: number): boolean {
    return this.outline !== undefined && isOpen(this.outline, this.#toggled.value, row);
  }

  toggle(row: number): void {
    const toggled = new Set(this.#toggled.value);
    if (!toggled.delete(row)) toggled.add(row);
    this.#toggled.value = toggled;
  }
}
