// What is refused for its size alone, before any memory is spent on it. `docs/files.md` lists them.
export const LIMITS = {
  /** In 3D, a million take about 750 MB in Node. */
  cells: 2_500_000,
  /** Of a method with quadratic elements, where a cell has nine unknowns or more. */
  meshCells: 40_000,
  fileBytes: 256_000_000,
  /** Of a problem in a link, once it is inflated. */
  linkBytes: 16_000_000,
  /** Brackets within brackets, in JSON and in formulas. */
  nesting: 50,
  formulaLength: 2000,
  /** In a table, an array or a mask. */
  fieldValues: 16_000_000,
  pixels: 64_000_000,
  /** In a list of a problem, such as its loads. */
  entries: 10_000,
  sweepRuns: 100_000,
};

export function inFull(count: number): string {
  return count.toLocaleString('en');
}
