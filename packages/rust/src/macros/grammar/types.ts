import { is } from "../../syntax/tokens.js";
import { words } from "../../text.js";
import type { Reader } from "./reader.js";

const STARTS = words("( [ ! * & && ? < << :: _ for impl fn unsafe extern typeof dyn $ty $path");

export function startsType(reader: Reader): boolean {
  return reader.atName || reader.atLifetime || reader.at(...STARTS);
}

/** Behind `&`, `->` or `as`, a `+` is not the type's. */
export function skipType(reader: Reader, takesPlus = true): void {
  reader.nested(() => {
    if (reader.eat("$ty")) return;
    const isBound = skipFirstPart(reader);
    if (!takesPlus || !reader.at("+", "+=")) return;
    if (!isBound) throw reader.unsure();
    reader.expect("+");
    skipBounds(reader);
  });
}

/** Returns whether more bounds can follow. */
function skipFirstPart(reader: Reader): boolean {
  if (reader.eat("(")) return true;
  if (reader.eat("[", "!", "_")) return false;
  if (reader.eat("&", "&&", "*")) {
    if (reader.atLifetime) reader.skip();
    reader.eat("mut", "const");
    skipType(reader, false);
    return false;
  }
  if (reader.atLifetime || reader.at("?") || reader.eat("impl") || eatDyn(reader)) {
    // These take their `+` even where that is then an error.
    skipBounds(reader);
    return false;
  }
  if (reader.eat("for")) reader.skipAngles();
  if (reader.at("safe") && ["fn", "extern"].some((word) => is(reader.peek(1), word))) throw reader.unsure();
  if (reader.at("fn", "unsafe", "extern")) {
    reader.eat("unsafe");
    if (reader.eat("extern") && reader.atLiteral) reader.skip();
    reader.expect("fn");
    skipSignature(reader);
    return false;
  }
  skipQualifiedPath(reader, "type");
  if (!reader.eat("!")) return true;
  reader.expect("(", "[", "{");
  return false;
}

/** In 2015 `dyn` is a name, unless a bound follows. */
function eatDyn(reader: Reader): boolean {
  if (!reader.at("dyn")) return false;
  const isKeyword = !reader.atName;
  reader.skip();
  if (isKeyword || (startsBound(reader) && !reader.at("::"))) return true;
  reader.index--;
  return false;
}

function startsBound(reader: Reader): boolean {
  return reader.atName || reader.atLifetime || reader.at("(", "?", "::", "for", "use", "$path");
}

function skipBounds(reader: Reader): void {
  do {
    if (reader.at("!", "~", "[", "<", "const", "async", "$ty")) throw reader.unsure();
    if (!startsBound(reader)) return;
    if (reader.atLifetime || reader.at("(")) reader.skip();
    else if (reader.eat("use")) reader.skipAngles();
    else {
      if (reader.eat("for")) reader.skipAngles();
      reader.eat("?");
      skipPath(reader, "type");
    }
  } while (reader.eat("+"));
}

function skipSignature(reader: Reader): void {
  reader.expect("(");
  if (reader.eat("->")) skipType(reader, false);
}

/** A type's path takes `<…>` and `(…)`, a value's only `::<…>`, and a module's neither. */
type PathStyle = "type" | "value" | "module";

/** A path that may start with `<T as Trait>::`. */
export function skipQualifiedPath(reader: Reader, style: PathStyle): void {
  if (reader.at("<", "<<")) {
    reader.skipAngles();
    if (!reader.at("::")) throw reader.unsure();
  }
  skipPath(reader, style);
}

export function skipPath(reader: Reader, style: PathStyle): void {
  if (reader.eat("$path", "$ty")) return;
  reader.eat("::");
  do {
    if (!reader.atName) throw reader.unsure();
    reader.skip();
    const isTurbofish = ["<", "("].some((text) => is(reader.peek(1), text)) && reader.eat("::");
    if (style === "module" || (style === "value" && !isTurbofish)) continue;
    if (reader.at("<", "<<", "<-")) reader.skipAngles();
    else if (reader.at("(")) skipSignature(reader);
  } while (reader.eat("::"));
}
