/** K(s) u = f with K = Σₑ sₑ kₑ: a linear physics in which the design scales each cell. */
export interface LinearSystem {
  /** Of the solver that is at work. */
  readonly name: string;
  readonly cellCount: number;
  /** Prepares for solves with these scales. */
  factor(scales: Float64Array): void;
  /** What `solution` holds may serve as a first guess. Throws a `NumericalError` rather than be wrong. */
  solve(rightSide: Float64Array, solution: Float64Array): void;
  /** sums[e] += weight × leftₑᵀ kₑ rightₑ, the derivative of leftᵀ K right by the cell's scale. */
  addProducts(sums: Float64Array, weight: number, left: Float64Array, right: Float64Array): void;
}
