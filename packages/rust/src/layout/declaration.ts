import type { Fault } from "../fault.js";
import type { Definition } from "../names/module.js";
import type { Family } from "../rules/family.js";
import type { Item } from "../syntax/ast.js";
import type { Ty } from "../types/ty.js";
import { codec, type Layout } from "./layout.js";

/** The use of one declaration by another, and the fields and variants on the way. */
export interface Use {
  readonly chain: readonly string[];
  readonly user: Declaration;
  readonly used: Declaration;
}

/** A type that gets a name and a codec of its own: an item with its generic arguments, under one family's rules. */
export class Declaration {
  layout: Layout = codec("unit");
  /** Why it is refused: a fault of its own, or its use of another that is refused. */
  failure: { readonly chain: readonly string[]; readonly fault: Fault } | Use | undefined;
  readonly uses: Use[] = [];
  readonly notes = new Set<string>();
  /** Whose rules gave its layout; none if it is taken field by field, or only stands for another type. */
  derives: Family | "anchor" | undefined;
  /** For a generic item, the same item with its parameters left open. That one is its own template. */
  template: Declaration | undefined;

  constructor(
    readonly name: string,
    readonly ty: Ty,
    readonly family: Family,
    /** None for a type that is asked for but is no item, such as `Vec<Order>`. */
    readonly definition: Definition<Item & { name: string }> | undefined,
    /** An `item` as it is inside others; as a `whole`, with Anchor's discriminator; or an `alias` for `ty`. */
    readonly role: "item" | "whole" | "alias",
  ) {}
}
