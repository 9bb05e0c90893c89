import { attempt, Fault } from "../fault.js";
import type { Span } from "../source.js";
import { textIn } from "../syntax/literals.js";
import { leaf, leavesOf, type Token } from "../syntax/tokens.js";
import { quote } from "../text.js";
import { rulesVocabulary, withForwarded } from "./forwarding.js";
import { FILE_NAME, macroVocabulary, scriptVocabulary } from "./generators.js";
import { type ItemMacro, isInert, macrosOn } from "./item-macros.js";
import { possibleFiles } from "./locations.js";
import type { Macro } from "./macro-paths.js";
import type { Definition, Module } from "./module.js";
import { Vocabulary } from "./vocabulary.js";

/** A part of a module whose items cannot be seen. It may define names, and implement traits. */
export interface Unexpanded {
  /** A `file` is generated or cannot be read. */
  readonly form: "call" | "attribute" | "derive" | "file";
  readonly module: Module;
  readonly span: Span | undefined;
  /** Why it cannot be seen. */
  readonly fault: Fault;
  readonly doubt?: string;
  readonly macro?: Macro;
  /** The macro's name, as it is written. */
  readonly name: string;
  /** The arguments of a call, or the attributes that a macro can read. */
  readonly given: readonly Token[];
  /** The item that a derive or an attribute is on. */
  readonly subject?: Definition;
  /** What it can write, if that is known. */
  vocabulary(): Vocabulary | undefined;
}

const FOUND = new WeakMap<Module, Unexpanded[]>();

export function unexpandedIn(module: Module): readonly Unexpanded[] {
  const found = FOUND.get(module) ?? list(module);
  FOUND.set(module, found);
  return found;
}

/** Whether it is told to read a file, as `#[schema(path = "api.json")]` is. */
export function isGivenFile({ given }: Unexpanded): boolean {
  return leavesOf(given).some((token) => token.kind === "string" && FILE_NAME.test(textIn(token)));
}

function list(module: Module): Unexpanded[] {
  const { fault, opaque, definitions } = module.contents;
  if (fault) return unreadFile(module, fault);
  const calls = opaque.map(({ call, fault, macro, doubt }): Unexpanded => {
    const common = { module, span: call.span, fault, doubt, macro, name: call.path.names.join("::") };
    return macro?.kind === "known" && macro.name === "include"
      ? { ...common, form: "file", given: [], vocabulary: () => generatedIn(module, call.span) }
      : { ...common, form: "call", given: call.body, vocabulary: vocabularyOf(macro, module, call.span) };
  });
  return [
    ...calls,
    ...definitions.flatMap((subject) => macrosOn(subject).flatMap((used) => onItem(subject, used))),
  ];
}

function onItem(subject: Definition, { form, attribute, macro }: ItemMacro): Unexpanded[] {
  if (macro.kind === "known" && !macro.affixes) return [];
  const { name, span, doubt = subject.doubt } = attribute;
  const fault = new Fault(
    span,
    `${quote(form === "derive" ? `derive(${name})` : `#[${name}]`)} is a procedural macro`,
  );
  const read = form === "derive" ? subject.attributes.filter((each) => !isInert(each)) : [attribute];
  const given = read.flatMap(({ tokens }) => [...tokens, leaf("symbol", ",", span)]);
  return [
    {
      form,
      module: subject.module,
      span,
      fault,
      doubt,
      macro,
      name,
      given,
      subject,
      vocabulary: vocabularyOf(macro, subject.module, span),
    },
  ];
}

/** Pasted text is not blamed for the files that its `mod`s name. */
function unreadFile(module: Module, fault: Fault): Unexpanded[] {
  const { tree, declaration } = module;
  const texts = (declaration ? possibleFiles(declaration) : [])
    .map((path) => attempt(() => tree.read(path)))
    .filter((text) => text !== undefined);
  if (texts.length === 0 && tree.isLone) return [];
  const isWhole =
    texts.length > 0 && texts.every((text) => typeof text === "string" && !/\bmod \w+;|include!/.test(text));
  const vocabulary = isWhole ? new Vocabulary().addText(texts.join("\n")) : undefined;
  return [
    { form: "file", module, span: fault.span, fault, name: "", given: [], vocabulary: () => vocabulary },
  ];
}

function generatedIn(module: Module, span: Span): Vocabulary | undefined {
  const script = scriptVocabulary(module.tree.crate);
  return script && withForwarded(script, module, span);
}

function vocabularyOf(macro: Macro | undefined, module: Module, span: Span): Unexpanded["vocabulary"] {
  let vocabulary: Vocabulary | undefined;
  return () => {
    if (macro?.kind === "procedural") return withForwarded(macroVocabulary(macro.tree.crate), module, span);
    if (macro?.kind === "rules")
      return withForwarded(rulesVocabulary(macro.definition), module, span, macro.definition.module);
    if (macro?.kind === "known") vocabulary ??= new Vocabulary().addText(macro.affixes?.join(" ") ?? "");
    return vocabulary;
  };
}
