import type { Crate, Release } from "../cargo/crate.js";
import { Fault } from "../fault.js";
import { isAtHome, isOfProtocol, isOriginal, releaseText } from "../known/packages.js";
import { call, codec, isLibrary, type Layout, mapArgs } from "../layout/layout.js";
import type { Span } from "../source.js";
import { quote, words } from "../text.js";
import type { Family } from "../types/family.js";
import type { Compilation } from "./compilation.js";
import type { RustDeclaration } from "./declaration.js";
import { type Edition, editionOf, isCurrent, packagesOf } from "./editions.js";

const ASK_IF_READABLE = words(`Uuid IpAddr Ipv4Addr Ipv6Addr SocketAddr SocketAddrV4 SocketAddrV6
  PublicKey Signature IfIsHumanReadable`);
const HOLD_INTEGERS = words("duration systemTime socketAddr socketAddrV4 socketAddrV6");
const VARIABLE_WIDTH = /^[ui](16|32|64|128|size)$/;

/** The releases of a format's crate that may write a type. */
export interface Sighting {
  readonly releases: readonly Release[];
  /** Whether they do: the type has their traits, or the main crate links them. */
  readonly isSure: boolean;
}

/** How the release of the format's crate that writes a type departs from the format. */
export class Dialect {
  readonly #format: string;
  readonly #seen: readonly { readonly release: Release; readonly edition: Edition | undefined }[];
  readonly isSure: boolean;

  constructor(
    readonly compiler: Compilation,
    readonly family: Family,
    { releases, isSure }: Sighting,
  ) {
    this.#format = compiler.format.name;
    const all = releases.map((release) => ({ release, edition: editionOf(this.#format, release) }));
    // A crate that links the format's own version beside another can write either, and the user has said which.
    const current = all.filter(({ edition }) => edition && isCurrent(edition));
    const isChosen = family === "serde" && current.some(({ release }) => release.target === undefined);
    this.#seen = isChosen ? current : all;
    this.isSure = isSure;
  }

  get editions(): Edition[] {
    return this.#seen.flatMap(({ edition }) => edition ?? []);
  }

  /** Throws if nothing is known of its bytes. */
  requireKnown({ ty, definition, notes }: RustDeclaration): void {
    const span = definition?.item.span ?? ty.span;
    for (const { release, edition } of this.#seen) {
      const subject = releaseText(release);
      if (release.copy && !this.#isBelieved(release, this.compiler.resolver.main.crate)) {
        const reason = `${subject} comes from ${release.copy.from}, so its bytes may not be those of ${this.#format}`;
        throw new Fault(span, reason, "if they are, generate from a copy of the source that has no manifest");
      }
      if (!edition) throw new Fault(span, `${subject} is not known to write the bytes of ${this.#format}`);
    }
    const [first] = this.#seen;
    if (first && this.editions.every(({ isOtherFormat }) => isOtherFormat)) {
      notes.add(
        `the crate has ${releaseText(first.release)}, which writes ${this.#format} only if it is configured to`,
      );
    }
  }

  /** Throws if the known type or the adapter of this name has other bytes. An array is `array`. */
  requireSame(name: string, span: Span): void {
    const refuse = (flag: keyof Edition, how: string): void => {
      const subject = this.#with(flag);
      if (subject) throw new Fault(span, `${subject} ${how}, unlike the format ${this.#format}`);
    };
    if (ASK_IF_READABLE.includes(name)) refuse("isReadable", `writes ${quote(name)} as it would for humans`);
    if (name === "Vec" || name === "slice") refuse("lacksLengths", "writes a list without its length");
    if (name === "array" && this.family === "bincode")
      refuse("isPreview", "writes an array with its length, unless it is configured not to");
  }

  /** `layout` with the integers that postcard had before its version 1. */
  withIntegers(layout: Layout, span: Span, { notes }: RustDeclaration): Layout {
    const subject = this.#with("isFixedWidth");
    if (!subject) return layout;
    const isSettled = this.isSure && this.editions.every(({ isFixedWidth }) => isFixedWidth);
    const widen = (part: Layout): Layout => {
      if (isLibrary(part, "littleEndian", "bigEndian", "varint")) return part;
      const name = part.kind === "library" ? part.name : undefined;
      if (!name || !(VARIABLE_WIDTH.test(name) || HOLD_INTEGERS.includes(name))) return mapArgs(part, widen);
      if (!isSettled || !VARIABLE_WIDTH.test(name))
        throw new Fault(
          span,
          `${subject} writes integers at their full width, unlike the format ${this.#format}`,
        );
      notes.add(`integers have their full width, as ${subject} writes them`);
      return call("littleEndian", codec(name === "usize" ? "u64" : name === "isize" ? "i64" : name));
    };
    return widen(layout);
  }

  #with(flag: keyof Edition): string | undefined {
    const found = this.#seen.find(({ edition }) => edition?.[flag]);
    return found && releaseText(found.release);
  }

  /** A copy of the format's own crate can write anything, unless the main crate is developed along with it. */
  #isBelieved(release: Release, main: Crate): boolean {
    const { package: name, copy } = release;
    if (!name.startsWith(packagesOf(this.#format)[0]) || isOriginal(release) || isOfProtocol(release))
      return true;
    return isAtHome(name, copy?.repository) && copy?.repository === main.release?.copy?.repository;
  }
}
