import { attempt, Fault, LimitFault } from "../../fault.js";
import { call, codec, gap, isLibrary, type Layout } from "../../layout/layout.js";
import type { LibraryName } from "../../layout/library.js";
import { toBytes } from "../../types/integers.js";
import { isKnown, type Ty } from "../../types/ty.js";
import type { Host } from "../model/host.js";
import { holesIn, type Inference } from "../model/inference.js";
import type { Recast } from "../model/names.js";
import { integerName } from "../model/std-types.js";
import type { ValueStep } from "../model/steps.js";
import { numberIn, variantOf } from "../model/values.js";
import type { PartNode } from "./nodes.js";

/**
 * Why a part of a layout is missing. It is `unseen` where the code is understood but does not say enough,
 * `unfollowed` where it is not understood, and `unfit` where it is understood and cannot be a codec.
 */
export interface Gap {
  readonly cause: "unseen" | "unfollowed" | "unfit";
  readonly fault: Fault;
  readonly chain: readonly string[];
  /** Whether the fault is that of another type, and so has its own wording. */
  readonly isForeign?: boolean;
}

/** Lays out single values, and keeps the gaps of a sketch. */
export class Leaves {
  readonly gaps: Gap[] = [];

  constructor(
    readonly host: Host,
    readonly types: Inference,
    readonly isWriter: boolean,
  ) {}

  /** Whether integers have their full width, least significant byte first. */
  get #isPlain(): boolean {
    return this.host.format.name === "winter" || this.host.format.name === "borsh";
  }

  /** A writer need not say what a count or a choice depends on, since the reader does. */
  undecided(fault: Fault, chain: readonly string[], layout: Layout): Layout {
    this.gaps.push({ cause: this.isWriter ? "unseen" : "unfollowed", fault, chain });
    return layout;
  }

  missing(cause: Gap["cause"], fault: Fault, chain: readonly string[]): Layout {
    this.gaps.push({ cause, fault, chain });
    return gap("unknown");
  }

  /** `recast` is the type to read it as. A count or a tag has none. */
  value(step: ValueStep, chain: readonly string[], recast?: Recast): Layout {
    const { integer, span, isText, isOwnTag, adapter } = step;
    if (isOwnTag) return this.missing("unseen", new Fault(span, "this variant's number is not known"), chain);
    if (!integer) {
      if (recast) return codec(recast as LibraryName);
      const layout = this.type(step.ty, step, chain, adapter);
      return isText && isLibrary(layout, "bytes") ? codec("string") : layout;
    }
    const plain = codec((recast ?? integerName(integer.ty)) as LibraryName);
    return isLibrary(plain, "u8", "i8") || (this.#isPlain && integer.order === "littleEndian")
      ? plain
      : call(integer.order, plain);
  }

  type(written: Ty, { span }: Pick<ValueStep, "span">, chain: readonly string[], adapter?: Ty): Layout {
    const ty = this.types.resolved(written);
    const layout = attempt(() => this.host.layoutOf(ty, chain, adapter && this.types.resolved(adapter)));
    if (layout instanceof LimitFault) throw layout;
    // An adapter may have one layout for all types, but an item would be declared with the holes in its arguments.
    const hasHoles = holesIn(ty).length > 0 && (!adapter || layout instanceof Fault);
    if (hasHoles)
      return this.missing(
        "unseen",
        new Fault(span, "the type of this is not stated, nor follows from how it is used"),
        chain,
      );
    if (!(layout instanceof Fault)) return layout;
    this.gaps.push({ cause: this.isWriter ? "unseen" : "unfollowed", fault: layout, chain, isForeign: true });
    return gap("unknown");
  }

  /** The only number that a reader takes there, or that a writer puts there. */
  constantOf({ step, constant }: PartNode): bigint | undefined {
    if (step.kind !== "value" || !step.holds) return constant;
    const variant = variantOf(step.holds);
    return variant === undefined
      ? numberIn(step.holds)
      : this.host.tagsOf(this.types.resolved(step.ty))?.byVariant.get(variant);
  }

  /** The bytes of that number, where it has no others. */
  bytesOf(node: PartNode): number[] | undefined {
    const { step } = node;
    const value = this.constantOf(node);
    if (value === undefined || step.kind !== "value" || step.isOwnTag || step.adapter) return undefined;
    const ty = this.types.resolved(step.integer?.ty ?? step.ty);
    const tags = this.host.tagsOf(ty);
    const isByte =
      isKnown(ty, "bool", "u8", "i8") || (tags && (tags.codec ? isLibrary(tags.codec, "u8") : this.#isPlain));
    const type = isByte ? "u8" : this.#isPlain || step.integer ? integerName(ty) : undefined;
    if (!type || type.endsWith("size")) return undefined;
    return toBytes({ value, type }, step.integer?.order === "bigEndian" ? "be" : "le", step.span).map(
      (byte) => Number(byte.value),
    );
  }

  /** The codec of a step that is a tag: none for the format's own, and a fault if it is no number. */
  tagCodec(step: ValueStep, chain: readonly string[]): Layout | Fault | undefined {
    if (step.isOwnTag) return undefined;
    const tags = this.host.tagsOf(this.types.resolved(step.ty));
    const layout = tags ? tags.codec : this.value(step, chain);
    if (!layout) return undefined;
    if (isLibrary(layout, "bool", "u8")) return this.#isPlain ? undefined : codec("u8");
    return isInteger(layout)
      ? layout
      : new Fault(step.span, "what follows depends on this, which is no integer");
  }

  /** Whether a count is written as the format writes the length of a list. */
  isOwnLength(count: Layout): boolean {
    const { name } = this.host.format;
    return (name === "winter" && isLibrary(count, "usize")) || (name === "borsh" && isLibrary(count, "u32"));
  }
}

export function isInteger(layout: Layout): boolean {
  if (layout.kind !== "library") return false;
  return isLibrary(layout, "littleEndian", "bigEndian")
    ? isInteger((layout.args as Layout[])[0])
    : /^[ui]\d+$|^usize$/.test(layout.name);
}
