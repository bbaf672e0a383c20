/** A variable whose bounds are equal stays where it is. */
export interface Bounds {
  lower: Float64Array;
  upper: Float64Array;
}
