/**
 * Gives a class the name that it has in the source, whatever a bundler or minifier made of it. Messages and
 * the dump show that name, and it is how an instance from a second copy of this package is first recognised.
 */
export function keepName(type: object, name: string): void {
  Object.defineProperty(type, "name", { value: name });
}
