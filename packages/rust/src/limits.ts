/** Bounds on the source, far above real crates, so that no input takes unbounded time, memory or stack. */
export const LIMITS = {
  /** UTF-16 units in one file. */
  fileSize: 16 * 1024 * 1024,
  /** Levels of brackets, modules, macro calls, and of names, aliases or constants defined by one another. */
  nesting: 128,
  /** Parts of one type, with its aliases written out. */
  typeSize: 10_000,
  /** Items of one crate. */
  items: 1_000_000,
  /** Tokens that the macros of one crate may read and write. */
  macroTokens: 5_000_000,
  /** Steps that following one function may take, with all that it calls, and following all those of a run. */
  implSteps: 200_000,
  allImplSteps: 50_000_000,
  /** Types in one run, counting each use of a generic type with other arguments. */
  types: 100_000,
} as const;
