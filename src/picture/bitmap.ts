export interface Bitmap {
  width: number;
  height: number;
  /** RGBA, top row first. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

export function blend(
  { width, data }: Bitmap,
  x: number,
  y: number,
  ink: ArrayLike<number>,
  cover: number,
): void {
  const pixel = 4 * (y * width + x);
  for (let k = 0; k < 3; k++) data[pixel + k] += cover * (ink[k] - data[pixel + k]);
}
