import { cached } from "../collections.js";
import type { Declaration, Parameter } from "../layout/declaration.js";
import { agree, declarationsIn, type Layout, mapArgs, partsOf } from "../layout/layout.js";
import { inDependencyOrder, membersOf } from "../layout/order.js";

/** How many other generic types of one cycle a function may have written out inside it. */
const MAX_INLINED = 32;

/** How many generic types a function may define for itself, where writing them out does not end. */
const MAX_LOCALS = 128;

/** The same for all the functions of a module, since each in a cycle repeats the others. */
const MAX_ALL_LOCALS = 20_000;

/** A generic type as a function of the parameters that its bytes depend on. */
export interface GenericFunction {
  readonly parameters: readonly Parameter[];
  /** In it, a reference to the template itself, without arguments, is the codec that is being made. */
  readonly body: Layout;
  /** The codecs that it makes on the way, each after those that it needs, cycles aside. They are not called either. */
  readonly locals: ReadonlyMap<Declaration, Layout>;
}

/**
 * Decides where a generic type is a call of a function. Each use has been laid out on its own, and it becomes
 * a call only if that gives the very same layout. Otherwise it stays a declaration: `Option<T>`, for one,
 * needs another codec if `T` is an option too.
 */
export class Functions {
  readonly #functions = new Map<Declaration, GenericFunction | undefined>();
  readonly #callables = new Map<Declaration, GenericFunction | undefined>();
  #localsLeft = MAX_ALL_LOCALS;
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
    return cached(this.#functions, template, () => this.#callable(template) ?? this.#withLocals(template));
  }

  /** What is printed for a declaration: its layout, with calls where they will do. */
  bodyOf(declaration: Declaration): Layout {
    const generic = declaration.template === declaration ? this.of(declaration) : undefined;
    return generic?.body ?? this.#withCalls(declaration.layout, (used) => this.#callOf(used));
  }

  /** The declarations that what is printed for this one refers to. */
  needsOf(declaration: Declaration): Declaration[] {
    const locals = declaration.template === declaration ? this.of(declaration)?.locals : undefined;
    return [this.bodyOf(declaration), ...(locals?.values() ?? [])]
      .flatMap(partsOf)
      .flatMap((part) =>
        part.kind === "declared" && (part.args || !locals?.has(part.declaration)) ? part.declaration : [],
      );
  }

  /** A function that is one expression. Only such a one is called, since only it can be held against a use. */
  #callable(template: Declaration): GenericFunction | undefined {
    if (template.failure) return undefined;
    if (!this.#callables.has(template)) {
      this.#callables.set(template, undefined);
      this.#callables.set(template, this.#define(template));
    }
    return this.#callables.get(template);
  }

  #define(template: Declaration): GenericFunction | undefined {
    const body = this.#unfolded(template);
    if (!body || openIn(body).some((used) => used !== template)) return undefined;
    return { parameters: parametersIn(template, [body]), body, locals: new Map() };
  }

  /** Each use of a generic type that is no call is made inside the function, which can then tie any cycle. */
  #withLocals(template: Declaration): GenericFunction | undefined {
    const bodies = new Map<Declaration, Layout>();
    const limit = Math.min(MAX_LOCALS, this.#localsLeft);
    const needs = (declaration: Declaration): Declaration[] => {
      const body = this.#withCalls(declaration.layout, (used) =>
        used === template ? undefined : this.#callOf(used),
      );
      bodies.set(declaration, body);
      return bodies.size > limit ? [] : openIn(body);
    };
    const order = membersOf(inDependencyOrder([template], needs));
    this.#localsLeft -= bodies.size;
    if (bodies.size > limit) return undefined;
    const bodyOf = (declaration: Declaration) => bodies.get(declaration) as Layout;
    return {
      parameters: parametersIn(template, [...bodies.values()]),
      body: bodyOf(template),
      locals: new Map(order.filter((local) => local !== template).map((local) => [local, bodyOf(local)])),
    };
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
    // A call would cost the use its export, which it has wherever its template is refused.
    if (!template || (template.yieldsName && !use.yieldsName)) return undefined;
    if (!this.#calls.has(use)) {
      this.#calls.set(use, undefined);
      this.#calls.set(use, this.#match(use, template));
    }
    return this.#calls.get(use);
  }

  #match(use: Declaration, template: Declaration): Layout | undefined {
    const generic = this.#callable(template);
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

/** The generic types that `layout` refers to with a parameter in their arguments, other than by a call. */
export function openIn(layout: Layout): Declaration[] {
  return partsOf(layout).flatMap((part) =>
    part.kind === "declared" && !part.args && part.declaration.isOpen ? part.declaration : [],
  );
}

/** Those of a template's parameters that the layouts use. */
export function parametersIn({ source }: Declaration, layouts: readonly Layout[]): Parameter[] {
  const used = new Set(layouts.flatMap(partsOf).map((part) => part.kind === "parameter" && part.name));
  return source?.parameters.filter(({ name }) => used.has(name)) ?? [];
}

function refersTo(layout: Layout, declaration: Declaration): boolean {
  return layout.kind === "declared" && layout.declaration === declaration && !layout.args;
}
