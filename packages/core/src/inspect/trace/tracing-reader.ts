import { err, ok } from "neverthrow";
import type { Numeric } from "../../bytes/numeric.js";
import { type Path, placed } from "../../errors/chained-error.js";
import type { DeserializationError, ReadResult } from "../../errors/deserialization-error.js";
import { emptyRecord } from "../../errors/faults.js";
import { type Format, memoByFormat } from "../../formats/format.js";
import type { Recovery } from "../../parts/ends/recovery.js";
import type { Locate, Watcher } from "../../reading/byte-reader.js";
import { resultOf, settle, Unbuffered } from "../../reading/input.js";
import { readHandWritten } from "../../reading/read-value.js";
import { fitInBudget, pastBudget } from "../../reading/record-budget.js";
import { SliceReader } from "../../reading/slice-reader.js";
import type { Schema } from "../../schema/schema.js";
import { type Input, isDerived, type Read } from "../../traits/derived.js";
import type { Options } from "../../traits/options.js";
import type { Deserializable } from "../../traits/traits.js";
import { isText } from "../json/mapping.js";
import { exactLength, type Frame, isAtomic, nextSteps, spanLabel, textOf, watcherOf } from "./open-span.js";
import type { Observer, Span } from "./span.js";

/** What the readers of one trace share. */
export interface Tracing {
  readonly observer: Observer;
  /** If present, deeply nested values are read without spans, and what adds those is left here for later. */
  readonly postponed?: (() => void)[];
}

/** How many spans may be open before a value is postponed. They take a few percent of the call stack. */
const SHALLOW = 128;

/** Interprets, and reports every read. Readers of length-framed parts share its stack. */
export class TracingReader extends SliceReader {
  override readonly watcher: Watcher;
  readonly #tracing: Tracing;
  readonly #frames: Frame[];
  #locate: Locate = (position) => position;

  constructor(bytes: Uint8Array, options: Options | undefined, tracing: Tracing, frames: Frame[]) {
    super(bytes, options);
    this.#tracing = tracing;
    this.#frames = frames;
    this.watcher = watcherOf(frames);
  }

  /** A reader whose outermost span is added to `spans`, if the observer keeps it. */
  static into(
    spans: Span[],
    bytes: Uint8Array,
    options: Options | undefined,
    tracing: Tracing,
  ): TracingReader {
    const top: Frame = {
      path: [],
      label: "",
      start: 0,
      shape: undefined,
      children: spans,
      isLeaf: true,
      count: 0,
    };
    return new TracingReader(bytes, options, tracing, [top]);
  }

  /** Ends the spans that a throw left open. */
  closeAll(): void {
    while (this.#frames.length > 1) this.#close(this.#parent, undefined);
  }

  get #parent(): Frame {
    return this.#frames[this.#frames.length - 1];
  }

  override readNested<T>(type: Deserializable<T>): ReadResult<T> {
    if (isAtomic(this.#parent)) return super.readNested(type);
    if (isDerived(type)) {
      const input = new Unbuffered(this);
      const { depth, calls, format } = this.walkState;
      return resultOf(input, depth, calls, TracingReader.#traced(type as Schema<T>, format)(input));
    }
    const frame = this.#openValue(type);
    const result = readHandWritten(this, type);
    if (frame) this.#close(frame, result);
    return result;
  }

  static readonly #readers = new WeakMap<Schema, (format: Format) => Read>();

  /** The interpreter, with each part reported. It adds one call for each codec. */
  static #traced<T>(schema: Schema<T>, format: Format): Read<T> {
    const readerIn =
      TracingReader.#readers.get(schema) ??
      memoByFormat((own): Read => {
        const read = schema.wire(own).reader((part, other = own) => TracingReader.#traced(part, other));
        return (input) => {
          const tracer = input.reader as TracingReader;
          const frame = tracer.#openValue(schema);
          const value = frame && tracer.#isTooDeep ? tracer.#postpone(input, schema, read) : read(input);
          if (frame) tracer.#close(frame, input.failure ? undefined : ok(value));
          return value;
        };
      });
    TracingReader.#readers.set(schema, readerIn);
    return readerIn(format) as Read<T>;
  }

  get #isTooDeep(): boolean {
    return this.#tracing.postponed !== undefined && this.#frames.length > SHALLOW && !isAtomic(this.#parent);
  }

  /** Reads the value whose span has just been opened as `fromBytes` does, and leaves `read` to add its parts. */
  #postpone(input: Input, schema: Schema, read: Read): unknown {
    const frame = this.#parent;
    const later = new TracingReader(this.bytes, undefined, this.#tracing, [{ ...frame }]);
    const { base, at, lacksEnd, walkState } = this;
    Object.assign(later, { base, at, lacksEnd, walkState: { ...walkState, tails: undefined } });
    later.setBudget(this.budget);
    later.#locate = this.#locate;
    frame.isPostponed = true;
    const result = super.readNested(schema);
    this.#tracing.postponed?.push(() => read(new Unbuffered(later)));
    return settle(input, result);
  }

  override readMany<T>(type: Deserializable<T>, count: number): ReadResult<T[]> {
    const read = () => super.readMany(type, count);
    return isAtomic(this.#parent) ? read() : this.#trace("list", "list", read);
  }

  override maxAlloc(elementSize: number): number {
    return this.lacksEnd ? fitInBudget(this, elementSize) : super.maxAlloc(elementSize);
  }

  protected override shortfall(length: number): DeserializationError | undefined {
    return (this.lacksEnd ? pastBudget(this, length) : undefined) ?? super.shortfall(length);
  }

  /** Reads records until the input ends, as `readAll` does. With `recovery`, the first error is kept for the end. */
  readRecords<T>(type: Deserializable<T>, budget: number, recovery?: Recovery): ReadResult<undefined> {
    this.lacksEnd = true;
    return this.#trace("records", "list", () => {
      let first: DeserializationError | undefined;
      for (let index = 0; recovery?.skipIdle(this) ?? this.hasMoreBytes(); index++) {
        const start = this.position;
        this.setBudget({ size: budget, end: start + budget });
        const record = this.read(type).andThen(() =>
          this.position > start ? ok(undefined) : err(emptyRecord(start)),
        );
        if (record.isOk()) continue;
        first ??= placed(record.error, "record", index);
        const next = recovery?.frameEnd(this, start);
        if (next === undefined) break;
        this.at = Math.min(next, this.inputEnd) - this.base;
      }
      return first ? err(first) : ok(undefined);
    });
  }

  override readNumeric<T extends number | bigint>(type: Numeric<T>): ReadResult<T> {
    const read = () => super.readNumeric(type);
    if (this.#parent.shape?.kind !== "option") return this.#raw(type.name, read);
    return this.#raw("tag", read, (tag) => ["None", "Some"][tag as number] ?? tag);
  }

  override readTag(): ReadResult<number> {
    return this.#raw("tag", () => super.readTag());
  }

  override readLength(): ReadResult<number> {
    return this.#raw("length", () => super.readLength());
  }

  override readUsize(): ReadResult<number> {
    return this.#raw("usize", () => super.readUsize());
  }

  override readBool(): ReadResult<boolean> {
    return this.#raw("bool", () => super.readBool());
  }

  override readString(numBytes: number): ReadResult<string> {
    return this.#raw("string", () => super.readString(numBytes));
  }

  override readBytes(length: number): ReadResult<Uint8Array<ArrayBuffer>> {
    return this.#raw("bytes", () => super.readBytes(length));
  }

  override readSlice(length: number): ReadResult<Uint8Array> {
    // A frame that is whole is shown by the reads inside it.
    const isFrame = this.#parent.shape?.kind === "wrapper" && this.checkEor(length).isOk();
    return isFrame
      ? super.readSlice(length)
      : this.#raw(
          "bytes",
          () => super.readSlice(length),
          (view) => view.slice(),
        );
  }

  override openFrame(bytes: Uint8Array, base: number, locate?: Locate): Input | undefined {
    // Anywhere else, the frame has been shown as bytes.
    if (this.#parent.shape?.kind !== "wrapper") return undefined;
    const reader = new TracingReader(bytes, undefined, this.#tracing, this.#frames);
    Object.assign(reader, { walkState: this.walkState, base });
    reader.#locate = locate ? (position) => this.#locate(locate(position)) : this.#locate;
    return new Unbuffered(reader);
  }

  #raw<T>(label: string, read: () => ReadResult<T>, show?: (value: T) => unknown): ReadResult<T> {
    return isAtomic(this.#parent) ? read() : this.#trace(label, "raw", read, show);
  }

  #trace<T>(
    label: string,
    kind: "list" | "raw",
    read: () => ReadResult<T>,
    show?: (value: T) => unknown,
  ): ReadResult<T> {
    const frame = this.#open(label, { kind }, []);
    const result = read();
    this.#close(frame, show ? result.map(show) : result);
    return result;
  }

  /** The frame of a value, unless it is inside one whose reads are not shown. */
  #openValue(type: Deserializable<unknown>): Frame | undefined {
    const parent = this.#parent;
    if (isAtomic(parent)) return undefined;
    const shape = isDerived(type) ? (type as Schema).shape : undefined;
    const steps = shape?.kind === "marker" ? [] : nextSteps(parent);
    if (shape?.kind !== "marker") parent.count++;
    const frame = this.#open(spanLabel(type, shape), shape, steps);
    if (shape?.kind === "wrapper" && shape.json && isText(type as Schema)) frame.asText = type as Schema;
    return frame;
  }

  #open(label: string, shape: Frame["shape"], ownSteps: Path): Frame {
    const parent = this.#parent;
    const steps = parent.nextField === undefined ? ownSteps : [parent.nextField];
    parent.nextField = undefined;
    const path = steps.length > 0 ? [...parent.path, ...steps] : parent.path;
    const frame: Frame = { path, label, start: this.position, shape, children: [], isLeaf: true, count: 0 };
    parent.isLeaf = false;
    this.#frames.push(frame);
    return frame;
  }

  /** `result` may be absent if the read failed. */
  #close(frame: Frame, result: ReadResult<unknown> | undefined): void {
    while (this.#parent !== frame) this.#close(this.#parent, undefined);
    this.#frames.pop();
    const { path, label, children, isLeaf, asText } = frame;
    const start = this.#locate(frame.start);
    const span: Span = {
      path,
      label,
      start,
      end: this.position > frame.start ? this.#locate(this.position - 1) + 1 : start,
      ok: result?.isOk() ?? false,
      value: result?.isOk() ? this.#shown(frame, result.value) : undefined,
      ...(asText && result?.isOk() && { text: textOf(asText, result.value) }),
      children,
    };
    this.#parent.unnamed = isLeaf && path === this.#parent.path ? span : undefined;
    if (this.#tracing.observer(span, { isLeaf, inputEnd: this.#locate(this.inputEnd) }))
      this.#parent.children.push(span);
  }

  #shown({ shape, label, start }: Frame, value: unknown): unknown {
    const marker = shape?.kind === "marker" ? shape : undefined;
    if (label === "length" && (marker || shape?.kind === "raw") && !Number.isSafeInteger(value)) {
      return (
        exactLength(this.consumedSince(start) as Uint8Array, marker?.counter, this.walkState.format) ?? value
      );
    }
    const shown = marker?.show?.(value);
    if (label === "tag" && marker) this.#parent.variant = shown;
    return shown ?? value;
  }
}
