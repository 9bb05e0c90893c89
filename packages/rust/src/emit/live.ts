import { type Codec, type CodecLike, type Format, lazy, nativeFormat } from "@bytetrail/core";
import { last } from "../collections.js";
import { Fault } from "../fault.js";
import type { Declaration } from "../layout/declaration.js";
import type { Layout } from "../layout/layout.js";
import { LIBRARY } from "../layout/library.js";
import { quote } from "../text.js";

/** The codec of the last of `declarations`, which are in the order of their dependencies. */
export function buildCodec(
  declarations: readonly Declaration[],
  format: Format,
  overrides: Readonly<Record<string, unknown>>,
): Codec<unknown> {
  const codecs = new Map<Declaration, CodecLike>();

  function evaluate(layout: Layout): unknown {
    const args = layout.args?.map(evaluate);
    switch (layout.kind) {
      case "library":
        return args
          ? (LIBRARY[layout.name] as (...args: unknown[]) => unknown)(...args)
          : LIBRARY[layout.name];
      case "declared":
        return codecs.get(layout.declaration) ?? lazy(() => codecs.get(layout.declaration) as CodecLike);
      case "override":
        return applyOverride(layout.key, overrides[layout.key], args);
      case "literal":
        return layout.value;
      case "record":
        return Object.fromEntries(layout.labels.map(({ name }, index) => [name, args?.[index]]));
      default:
        return args;
    }
  }

  for (const declaration of declarations) {
    try {
      codecs.set(declaration, evaluate(declaration.layout) as CodecLike);
    } catch (thrown) {
      // A combinator refuses what cannot work, such as an override that is null in an option.
      if (thrown instanceof Fault || !(thrown instanceof Error)) throw thrown;
      throw new Fault(declaration.source?.span, thrown.message);
    }
  }
  return nativeFormat(format, codecs.get(last(declarations)) as Codec<unknown>);
}

function isCodec(value: unknown): boolean {
  return typeof (value as Partial<CodecLike> | undefined)?.readFrom === "function";
}

function applyOverride(key: string, override: unknown, args: readonly unknown[] | undefined): unknown {
  const subject = `the override ${quote(key)}`;
  if (args && (isCodec(override) || typeof override !== "function")) {
    throw new Fault(
      undefined,
      `${subject} is for a generic type, so it must be a function that makes a codec`,
      `or spell the arguments in its key, as in ${key}<…>`,
    );
  }
  const codec = args ? (override as (...args: unknown[]) => unknown)(...args) : override;
  if (!isCodec(codec)) throw new Fault(undefined, `${subject} does not give a codec`);
  return codec;
}
