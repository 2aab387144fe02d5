/** The sizes above which a definition or a value is refused. */
export const LIMITS = {
  /** Characters of definition text. */
  text: 20 * 1024 * 1024,
  /** Fields in a definition, with refs expanded. */
  fields: 50_000,
  /** Levels of fields in a definition, and of groups and rows in a value. */
  nesting: 64,
  /** Levels of plain JSON anywhere, `meta` and `json` values included. */
  jsonNesting: 512,
  /** Characters in one expression. */
  expression: 10_000,
  /** Levels of brackets, calls and conditionals in one expression. */
  expressionNesting: 200,
  /** Fields in a row of which each reads the one before. */
  chain: 2_000,
  /** Array rows and map entries in a value. */
  rows: 100_000,
  /** Fields that the rows of a value may add up to. */
  cells: 1_000_000,
} as const;

/** Writes a limit as the docs do, whatever the machine's locale. */
export function figure(limit: number): string {
  return limit.toLocaleString('en');
}
