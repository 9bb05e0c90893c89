import { cached } from "../collections.js";
import type { Declaration } from "../layout/declaration.js";
import { agree, declarationsIn, type Layout, mapArgs, partsOf } from "../layout/layout.js";
import { inDependencyOrder } from "../layout/order.js";
import type { Parameter } from "../syntax/ast.js";

/** How many other generic types of one cycle a function may have written out inside it. */
const MAX_INLINED = 32;

/** A generic type as a function of the parameters that its bytes depend on. */
export interface GenericFunction {
  readonly parameters: readonly Parameter[];
  /** In it, a reference to the template itself, without arguments, is the codec that is being made. */
  readonly body: Layout;
}

/**
 * Decides where a generic type is a call of a function. Each use has been laid out on its own, and it becomes
 * a call only if that gives the very same layout. Otherwise it stays a declaration: `Option<T>`, for one,
 * needs another codec if `T` is an option too.
 */
export class Functions {
  readonly #functions = new Map<Declaration, GenericFunction | undefined>();
  readonly #calls = new Map<Declaration, Layout | undefined>();
  readonly #cycles = new Map<Declaration, ReadonlySet<Declaration>>();

  constructor(roots: readonly Declaration[]) {
    // Taking the innermost first keeps the recursion below shallow.
    const needs = ({ layout, template }: Declaration) => [
      ...declarationsIn(layout),
      ...(template && !template.failure ? [template] : []),
    ];
    for (const { members } of inDependencyOrder(roots, needs))
      for (const member of members) this.#callOf(member);
  }

  /** `undefined` if no one function gives all the codecs of this template. */
  of(template: Declaration): GenericFunction | undefined {
    if (template.failure) return undefined;
    if (!this.#functions.has(template)) {
      this.#functions.set(template, undefined);
      this.#functions.set(template, this.#define(template));
    }
    return this.#functions.get(template);
  }

  /** What is printed for a declaration: its layout, with calls where they will do. */
  bodyOf(declaration: Declaration): Layout {
    const generic = declaration.template === declaration ? this.of(declaration) : undefined;
    return generic?.body ?? this.#withCalls(declaration.layout, (used) => this.#callOf(used));
  }

  #define(template: Declaration): GenericFunction | undefined {
    const body = this.#unfolded(template);
    if (
      !body ||
      partsOf(body).some(
        (part) =>
          part.kind === "declared" &&
          !part.args &&
          part.declaration.ty.isOpen &&
          part.declaration !== template,
      )
    )
      return undefined;
    const used = new Set(partsOf(body).map((part) => part.kind === "parameter" && part.name));
    const item = template.definition?.item;
    const parameters =
      item && "parameters" in item ? item.parameters.filter(({ name }) => used.has(name)) : [];
    return { parameters, body };
  }

  /** The layout of a generic type, with the other generic types that lead back to it written out in place. */
  #unfolded(start: Declaration): Layout | undefined {
    const cycle = this.#cycleOf(start);
    let budget = MAX_INLINED;
    const replace = (used: Declaration): Layout | undefined => {
      if (used === start) return undefined;
      if (!cycle.has(used)) return this.#callOf(used);
      return budget-- > 0 ? this.#withCalls(used.layout, replace) : undefined;
    };
    const layout = this.#withCalls(start.layout, replace);
    return budget >= 0 ? layout : undefined;
  }

  /** The uses of generic types that are in a cycle with `start` which passes through no other kind of type. */
  #cycleOf(start: Declaration): ReadonlySet<Declaration> {
    return cached(this.#cycles, start, () => {
      const needs = ({ layout }: Declaration) =>
        declarationsIn(layout).filter((used) => used.template && !this.#cycles.has(used));
      for (const { members } of inDependencyOrder([start], needs)) {
        const cycle = new Set(members);
        for (const member of members) this.#cycles.set(member, cycle);
      }
      return this.#cycles.get(start) as ReadonlySet<Declaration>;
    });
  }

  #withCalls(layout: Layout, replace: (used: Declaration) => Layout | undefined): Layout {
    if (layout.kind === "declared") return replace(layout.declaration) ?? layout;
    return mapArgs(layout, (arg) => this.#withCalls(arg, replace));
  }

  #callOf(use: Declaration): Layout | undefined {
    const { template } = use;
    if (!template) return undefined;
    if (!this.#calls.has(use)) {
      this.#calls.set(use, undefined);
      this.#calls.set(use, this.#match(use, template));
    }
    return this.#calls.get(use);
  }

  #match(use: Declaration, template: Declaration): Layout | undefined {
    const generic = this.of(template);
    const actual = generic && this.#unfolded(use);
    const args = new Map<string, Layout>();
    const isSelf = (pattern: Layout, other: Layout) => refersTo(pattern, template) && refersTo(other, use);

    const fits = (pattern: Layout, other: Layout): boolean => {
      if (pattern.kind === "parameter")
        return agree(
          cached(args, pattern.name, () => other),
          other,
        );
      return isSelf(pattern, other) || agree(pattern, other, fits);
    };
    if (!actual || !fits(generic.body, actual)) return undefined;
    return {
      kind: "declared",
      declaration: template,
      args: generic.parameters.map(({ name }) => args.get(name) as Layout),
    };
  }
}

function refersTo(layout: Layout, declaration: Declaration): boolean {
  return layout.kind === "declared" && layout.declaration === declaration && !layout.args;
}
