/** What the reader of source code follows. */
export const CODE_LIMITS = {
  /** Entries that all statements of a file handle together. */
  work: 40_000_000,
  /** Operators in one chain, over which evaluation recurses. */
  depth: 400,
  /** Bits of a numerator or a denominator. */
  bits: 20_000,
  /** Operations in one irrational constant. */
  operations: 200,
  /** Tokens that one macro expands to. */
  macroTokens: 2000,
} as const;
