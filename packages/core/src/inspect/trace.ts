import { err, ok } from "neverthrow";
import type { Schema } from "../codecs/codec.js";
import type { Shape } from "../codecs/shape.js";
import type { Path } from "../errors/chained-error.js";
import { emptyRecord, unconsumedBytes } from "../errors/faults.js";
import type { Numeric } from "../io/numeric.js";
import type { Options } from "../io/options.js";
import { readHandWritten } from "../io/reading.js";
import { SliceReader } from "../io/slice-reader.js";
import { type Deserializable, isDerived, type ReadResult } from "../io/traits.js";

/** `Options`, and whether the bytes are records one after another, each with a budget of its own. */
export interface InspectOptions extends Options {
  readonly many?: boolean | undefined;
}

/** One read: a value of some type, or a prefix of one. */
export interface Span {
  /** As in an error. The fields of a hand-written type have no names, and share its path. */
  readonly path: Path;
  /** A type's name or kind, such as `user`, `u32` or `vec`; or for a prefix, `length`, `tag` or `version`. */
  readonly label: string;
  /** The bytes from `start` up to `end`. A read that failed ends where it stopped. */
  readonly start: number;
  readonly end: number;
  readonly ok: boolean;
  /** What was read, if `ok`. For a tag it is the variant's name, `Some` or `None`. */
  readonly value: unknown;
  /** The reads that this one made. */
  readonly children: readonly Span[];
}

/** Is told of each read as it ends. It returns whether the enclosing span should keep it as a child. */
export type Observer = (span: Span, facts: { isLeaf: boolean; inputEnd: number }) => boolean;

/** A read that is under way. */
interface Frame {
  readonly path: Path;
  readonly label: string;
  readonly start: number;
  readonly shape: Shape | { readonly kind: "list" | "raw" } | undefined;
  readonly children: Span[];
  isLeaf: boolean;
  /** How many values it has read. */
  count: number;
  variant?: string | undefined;
}

/** Reads inside these are not shown. */
const ATOMIC = ["raw", "integer", "float", "usize", "bool", "char"];

function nextSteps({ shape, count, variant }: Frame): Path {
  switch (shape?.kind) {
    case "struct":
      return [shape.fields[count].name];
    case "enum":
      return [variant as string];
    case "map":
      return [count >> 1, count % 2 ? "value" : "key"];
    case "list":
    case "vec":
    case "array":
    case "tuple":
    case "set":
      return [count];
    default:
      return [];
  }
}

function labelOf(type: Deserializable<unknown>): string {
  const shape = isDerived(type) ? (type as Schema).shape : undefined;
  if (shape && "numeric" in shape) return shape.numeric.name;
  if (shape && "name" in shape && shape.name) return shape.name;
  if (shape && shape.kind !== "custom") return shape.kind;
  const handWritten = shape?.type ?? type;
  return (typeof handWritten === "function" && (handWritten as { name: string }).name) || "custom";
}

/** Interprets, and reports every read. Readers of length-framed parts share its stack. */
class TracingReader extends SliceReader {
  readonly #observer: Observer;
  readonly #frames: Frame[];

  constructor(bytes: Uint8Array, options: Options | undefined, observer: Observer, frames: Frame[]) {
    super(bytes, options);
    this.#observer = observer;
    this.#frames = frames;
  }

  get #parent(): Frame {
    return this.#frames[this.#frames.length - 1];
  }

  override read<T>(type: Deserializable<T>): ReadResult<T> {
    // The outermost read comes back here once it has set up.
    if (!this.walkState.busy) return super.read(type);
    const steps = nextSteps(this.#parent);
    this.#parent.count++;
    // Not through `#trace`, whose closures would use up the stack before `maxDepth`.
    const frame = this.#open(labelOf(type), isDerived(type) ? (type as Schema<T>).shape : undefined, steps);
    let result: ReadResult<T> | undefined;
    try {
      result = isDerived(type) ? type.decode(this) : readHandWritten(this, type);
      return result;
    } finally {
      this.#close(frame, result);
    }
  }

  override readMany<T>(type: Deserializable<T>, count: number): ReadResult<T[]> {
    return this.#trace("list", "list", () => super.readMany(type, count));
  }

  /** Reads records until the input ends, as `readAll` does. */
  readRecords<T>(type: Deserializable<T>, budget: number): ReadResult<undefined> {
    return this.#trace("records", "list", () => {
      for (let index = 0; this.hasMoreBytes(); index++) {
        const start = this.position;
        this.setBudget({ size: budget, end: start + budget });
        const record = this.read(type).andThen(() =>
          this.position > start ? ok(undefined) : err(emptyRecord(start)),
        );
        if (record.isErr()) return err(record.error.inIndex(index).inType("record"));
      }
      return ok(undefined);
    });
  }

  override readNumeric<T extends number | bigint>(type: Numeric<T>): ReadResult<T> {
    const read = () => super.readNumeric(type);
    const kind = this.#parent.shape?.kind;
    if (kind === "option") return this.#raw("tag", read, (tag) => ["None", "Some"][tag as number] ?? tag);
    return this.#raw(kind === "versioned" ? "version" : type.name, read);
  }

  override readTag(): ReadResult<number> {
    const parent = this.#parent;
    return this.#raw(
      "tag",
      () => super.readTag(),
      (tag) => {
        if (parent.shape?.kind === "enum")
          parent.variant = parent.shape.variants.find((variant) => variant.tag === tag)?.name;
        return parent.variant ?? tag;
      },
    );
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
    const isFrame = this.#parent.shape?.kind === "sized" && this.checkEor(length).isOk();
    return isFrame
      ? super.readSlice(length)
      : this.#raw(
          "bytes",
          () => super.readSlice(length),
          (view) => view.slice(),
        );
  }

  override newFrameReader(frame: Uint8Array): TracingReader {
    return new TracingReader(frame, undefined, this.#observer, this.#frames);
  }

  #raw<T>(label: string, read: () => ReadResult<T>, show?: (value: T) => unknown): ReadResult<T> {
    const { shape } = this.#parent;
    const isAtomic =
      shape && (ATOMIC.includes(shape.kind) || (shape.kind === "bytes" && shape.length !== undefined));
    return isAtomic ? read() : this.#trace(label, "raw", read, show);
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

  #open(label: string, shape: Frame["shape"], steps: Path): Frame {
    const parent = this.#parent;
    const path = steps.length > 0 ? [...parent.path, ...steps] : parent.path;
    const frame: Frame = { path, label, start: this.position, shape, children: [], isLeaf: true, count: 0 };
    parent.isLeaf = false;
    this.#frames.push(frame);
    return frame;
  }

  /** `result` is absent if the read threw. */
  #close(frame: Frame, result: ReadResult<unknown> | undefined): void {
    this.#frames.length = this.#frames.lastIndexOf(frame);
    const { path, label, start, children, isLeaf } = frame;
    const span: Span = {
      path,
      label,
      start,
      end: this.position,
      ok: result?.isOk() ?? false,
      value: result?.unwrapOr(undefined),
      children,
    };
    if (this.#observer(span, { isLeaf, inputEnd: this.inputEnd })) this.#parent.children.push(span);
  }
}

/** Decodes as `fromBytes` does, or with `many` as `readAll` does, and returns the outermost span if it was kept. */
export function trace(
  type: Deserializable<unknown>,
  bytes: Uint8Array,
  options: InspectOptions | undefined,
  observer: Observer,
): { root: Span; result: ReadResult<unknown> } {
  const top: Frame = {
    path: [],
    label: "",
    start: 0,
    shape: undefined,
    children: [],
    isLeaf: true,
    count: 0,
  };
  const reader = new TracingReader(bytes, options, observer, [top]);
  const read = options?.many ? reader.readRecords(type, options.budget ?? Infinity) : reader.read(type);
  const left = bytes.length - reader.position;
  const result = read.isOk() && left > 0 ? err(unconsumedBytes(left, reader.position)) : read;
  return { root: top.children[0], result };
}
