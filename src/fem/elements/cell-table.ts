/** One cell's shape functions at its points, for cells with any number of them, in 2D or 3D. */
export interface CellTable {
  dimensions: number;
  /** The number of functions. */
  size: number;
  /** Each point's share of the cell's area or volume. */
  weights: Float64Array;
  /** Point after point, and at each function after function. */
  values: Float64Array;
  /** The same, with the derivative along each axis in turn. */
  gradients: Float64Array;
  /** Laid out as the values. Only smooth spaces have them. */
  laplacians?: Float64Array;
}

export function measureOf({ weights }: CellTable): number {
  return weights.reduce((sum, weight) => sum + weight);
}
