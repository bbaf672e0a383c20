/**
 * Values on a grid, row-major from the origin with x fastest. The shape is `[ny, nx]` on cells and
 * `[ny + 1, nx + 1]` on nodes; a third entry counts components.
 */
export interface Field<Data extends ArrayLike<number> = Float64Array> {
  shape: number[];
  data: Data;
}

/** The new cells that each old one overlaps along an axis, with its share of each. */
function overlaps(from: number, to: number): { source: number; target: number; share: number }[] {
  const pieces = [];
  for (let source = 0, target = 0, position = 0; source < from;) {
    const end = Math.min((source + 1) * to, (target + 1) * from);
    pieces.push({ source, target, share: (end - position) / from });
    position = end;
    if (end === (source + 1) * to) source++;
    if (end === (target + 1) * from) target++;
  }
  return pieces;
}

/** A cell field on another grid over the same domain. Averaging by overlap keeps the volume. */
export function resample(field: Field<ArrayLike<number>>, [rows, columns]: number[]): Float64Array {
  const values = new Float64Array(rows * columns);
  const across = overlaps(field.shape[1], columns);
  for (const y of overlaps(field.shape[0], rows)) {
    for (const x of across) {
      const value = field.data[y.source * field.shape[1] + x.source];
      values[y.target * columns + x.target] += y.share * x.share * value;
    }
  }
  return values;
}
