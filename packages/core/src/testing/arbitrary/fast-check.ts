import type * as fastCheck from "fast-check";

export type FastCheck = typeof fastCheck;

/** Defined by the build. */
declare const TSUP_FORMAT: "esm" | "cjs" | undefined;

/** A `require` that no bundler follows, so that `verify` alone needs neither fast-check nor Node. */
function requireHere(name: string): FastCheck | undefined {
  if (typeof TSUP_FORMAT === "string" && TSUP_FORMAT === "cjs") return module.require?.(name);
  return globalThis.process?.getBuiltinModule?.("node:module").createRequire(import.meta.url)(name);
}

/** The optional peer. It is the CommonJS copy, whose arbitraries work with those of the other. */
export function loadFastCheck(): FastCheck {
  let loaded: FastCheck | undefined;
  try {
    loaded = requireHere("fast-check");
  } catch (cause) {
    throw new Error("arbitraryOf needs fast-check: install it with npm install --save-dev fast-check", {
      cause,
    });
  }
  if (loaded) return loaded;
  throw new Error(
    "arbitraryOf loads fast-check with require: install it, and run in Node 20.16, 22.3 or later",
  );
}
