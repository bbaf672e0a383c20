// The field `design` holds both scales: a row for each variable, the layout's first.
import type { Field } from '../../mesh/field.ts';
import { AXES, cellShape, placeOf, product, type Grid } from '../../mesh/grid.ts';

export interface Part {
  design: Field;
  density: Field;
}

/** The scale is 0 in the layout and 1 in the cell. A place is a cell's centre, as shares of its box. */
export function headingsOf(dimensions: number): string[] {
  return ['scale', ...AXES.slice(0, dimensions), 'variable', 'density'];
}

export function designTable(
  grids: Grid[],
  designs: Float64Array[],
  densities: Float64Array[],
): Field {
  const width = headingsOf(grids[0].cells.length).length;
  const data = new Float64Array(width * (designs[0].length + designs[1].length));
  let row = 0;
  grids.forEach(({ cells }, scale) =>
    designs[scale].forEach((variable, cell) => {
      const centre = placeOf(cells, cell).map((place, axis) => (place + 0.5) / cells[axis]);
      data.set([scale, ...centre, variable, densities[scale][cell]], width * row++);
    }),
  );
  return { shape: [row, width], data };
}

/** Nothing, if the field is not such a table: a plain density, say. */
export function readTable(
  field: Field<ArrayLike<number>> | undefined,
  dimensions: number,
): Part[] | undefined {
  const width = headingsOf(dimensions).length;
  if (field?.shape.length !== 2 || field.shape[1] !== width) return undefined;
  const { data } = field;
  const parts: Part[] = [];
  let first = 0;
  for (const scale of [0, 1]) {
    // The first centre is half a cell from the origin.
    const cells = AXES.slice(0, dimensions).map((_, axis) =>
      Math.round(0.5 / data[first + 1 + axis]),
    );
    const [count, start] = [product(cells), first];
    if (data[first] !== scale || !(first + width * count <= data.length)) return undefined;
    const column = (k: number): Field => ({
      shape: cellShape({ cells }),
      data: new Float64Array(count).map((_, row) => data[start + width * row + k]),
    });
    parts.push({ design: column(width - 2), density: column(width - 1) });
    first += width * count;
  }
  return first === data.length ? parts : undefined;
}
