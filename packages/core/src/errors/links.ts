import type { DeserializationError } from "./deserialization-error.js";

type AddLink = (error: DeserializationError) => DeserializationError;

/** For `mapErr`: adds a note, which is printed as given and is not part of `path`. */
export function context(note: string | (() => string)): AddLink {
  return (error) => error.context(note);
}

/** For `mapErr`: the error happened inside the field or variant `name`, which joins `path`. */
export function inField(name: string): AddLink {
  return (error) => error.inField(name);
}

/** For `mapErr`: the error happened inside element `index`, which joins `path`. */
export function inIndex(index: number): AddLink {
  return (error) => error.inIndex(index);
}

/** For `mapErr`: the error happened inside the type `name`. Only the outermost type is printed. */
export function inType(name: string): AddLink {
  return (error) => error.inType(name);
}
