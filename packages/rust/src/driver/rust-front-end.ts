import type { Declaration } from "../layout/declaration.js";
import type { MemberKind, Members } from "../layout/program.js";
import { UnknownCondition } from "../names/cfg.js";
import type { Definition } from "../names/module.js";
import { publicPaths } from "../names/public-paths.js";
import { RustDeclaration } from "../rules/declaration.js";
import { AnchorProgram } from "./anchor-program.js";
import { describe } from "./describe.js";
import type { Description, FrontEnd, Survey } from "./front-end.js";
import { Requests } from "./requests.js";
import { surveyOf } from "./survey.js";

/** Declarations from Rust source. */
export class RustFrontEnd extends Requests implements FrontEnd {
  readonly origin = "Rust source";
  readonly format = this.compiler.format;
  #program: AnchorProgram | undefined;
  #publicPaths: ReadonlyMap<Definition, string> | undefined;

  isProgram(): boolean {
    return this.#anchor()?.isInFocus ?? false;
  }

  membersOf(kind: MemberKind): Members | undefined {
    return this.#anchor()?.membersOf(kind);
  }

  run(): void {
    this.compiler.run();
  }

  givesFormatOf(declaration: Declaration): boolean {
    return declaration instanceof RustDeclaration && this.isOfWinterfell(declaration.ty);
  }

  describe(declaration: Declaration): Description {
    this.#publicPaths ??= publicPaths(this.compiler.resolver);
    return describe(declaration as RustDeclaration, this.#publicPaths);
  }

  unread(): ReturnType<FrontEnd["unread"]> {
    const all = this.modules.map(({ contents }) => contents);
    return {
      faults: all.flatMap((contents) => [
        ...(contents.fault && !(contents.fault instanceof UnknownCondition) ? [contents.fault] : []),
        ...contents.ofKind("unreadable").flatMap(({ item }) => (item.isDamaged ? item.fault : [])),
      ]),
      notes: all.flatMap(({ fault }) =>
        fault instanceof UnknownCondition ? `${fault.reason}, so its types are not looked for` : [],
      ),
    };
  }

  survey(): Survey {
    return surveyOf(this.compiler.resolver.main, this.modules);
  }

  notes(): ReturnType<FrontEnd["notes"]> {
    const { resolver, lowering } = this.compiler;
    const { note } = resolver.main.crate;
    return { before: note ? [note] : [], after: lowering.overrides.notes };
  }

  #anchor(): AnchorProgram | undefined {
    if (this.format.name === "borsh") this.#program ??= new AnchorProgram(this.compiler);
    return this.#program;
  }
}
