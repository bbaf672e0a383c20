import { clamp } from '../core/numbers.ts';

/**
 * Values on a grid, row-major from the origin with x fastest. The shape is `[ny, nx]` or
 * `[nz, ny, nx]` on cells, and one more each way on nodes; a further entry counts components.
 */
export interface Field<Data extends ArrayLike<number> = Float64Array> {
  shape: number[];
  data: Data;
}

export function tableOf(rows: number[][]): Field {
  return { shape: [rows.length, rows[0].length], data: Float64Array.from(rows.flat()) };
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

/**
 * A cell field on another grid over the same domain. Averaging by overlap keeps the volume. A plane
 * field is one layer.
 */
export function resample(field: Field<ArrayLike<number>>, shape: number[]): Float64Array {
  const [[oldLayers, oldRows, oldColumns], [layers, rows, columns]] = [field.shape, shape].map(
    (each) => [1, ...each].slice(-3),
  );
  const values = new Float64Array(layers * rows * columns);
  const [across, up] = [overlaps(oldColumns, columns), overlaps(oldRows, rows)];
  for (const z of overlaps(oldLayers, layers)) {
    for (const y of up) {
      const source = (z.source * oldRows + y.source) * oldColumns;
      const target = (z.target * rows + y.target) * columns;
      for (const x of across)
        values[target + x.target] += z.share * y.share * x.share * field.data[source + x.source];
    }
  }
  return values;
}

/**
 * The value anywhere in a box, by trilinear interpolation, of one component of a field on its cells
 * or its nodes.
 */
export function sampler(
  { shape: [layers, rows, columns, components = 1], data }: Field<ArrayLike<number>>,
  [width, height, depth]: number[],
  onNodes = false,
  component = 0,
): (x: number, y: number, z: number) => number {
  const place = (share: number, count: number): number =>
    clamp(onNodes ? share * (count - 1) : share * count - 0.5, 0, count - 1);
  return (x, y, z) => {
    const u = place(x / width, columns);
    const v = place(y / height, rows);
    const w = place(z / depth, layers);
    let sum = 0;
    for (let k = Math.floor(w); k < w + 1; k++) {
      for (let j = Math.floor(v); j < v + 1; j++) {
        const weight = (1 - Math.abs(w - k)) * (1 - Math.abs(v - j));
        for (let i = Math.floor(u); i < u + 1; i++)
          sum +=
            weight *
            (1 - Math.abs(u - i)) *
            data[components * ((k * rows + j) * columns + i) + component];
      }
    }
    return sum;
  };
}

/** A plane field on nodes, at the centres of a grid that is so many times as fine. */
export function refinedFromNodes(field: Field, factor: number): Field {
  const [rows, columns] = field.shape.map((nodes) => factor * (nodes - 1));
  const valueAt = sampler({ ...field, shape: [1, ...field.shape] }, [columns, rows, 1], true);
  const data = new Float64Array(rows * columns).map((_, k) =>
    valueAt((k % columns) + 0.5, Math.floor(k / columns) + 0.5, 0),
  );
  return { shape: [rows, columns], data };
}
