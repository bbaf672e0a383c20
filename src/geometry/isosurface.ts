// The part of a box where a cell field reaches a level, by marching cubes on the lattice of
// `contour.ts`. That file's figures close it on the faces of the box.
import { clamp } from '../core/numbers.ts';
import { areaAbove, crossingShare, figureOf, latticeCoordinate } from './contour.ts';
import { CUBE_CASES } from './cube-cases.ts';
import type { Field } from '../mesh/field.ts';
import { product, stridesOf, type Vector } from '../mesh/grid.ts';
import { smoothen, volumeOf, type Surface } from './surface.ts';

/** With `passive`, the cells where that is not negative keep their faces when the skin is smoothed. */
type Values = Field<ArrayLike<number>> & { passive?: Int8Array };

/** A coordinate of the skin, and the bounds that the faces of passive cells set to it. */
type Stop = [coordinate: number, least: number, most: number];

/** The cells' values, with the outer ones repeated on the faces. */
function latticeValues([layers, rows, columns]: number[], data: ArrayLike<number>): Float64Array {
  const values = new Float64Array((layers + 2) * (rows + 2) * (columns + 2));
  for (let z = -1, at = 0; z <= layers; z++) {
    for (let y = -1; y <= rows; y++) {
      const start = (clamp(z, 0, layers - 1) * rows + clamp(y, 0, rows - 1)) * columns;
      for (let x = -1; x <= columns; x++) values[at++] = data[start + clamp(x, 0, columns - 1)];
    }
  }
  return values;
}

/** The skin within the box. It is smoothed, but for the points that lie on a face. */
function skinOf(field: Values, size: Vector, level: number): Surface {
  const cells = field.shape.toReversed();
  const counts = cells.map((count) => count + 2);
  const strides = stridesOf(counts);
  const values = latticeValues(field.shape, field.data);
  const passive = field.passive && latticeValues(field.shape, field.passive);
  const stops: Stop[] = [];
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map(
    (c) => (c & 1) + ((c >> 1) & 1) * strides[1] + (c >> 2) * strides[2],
  );
  const numbers = new Int32Array(3 * product(counts)).fill(-1);
  const points: number[] = [];
  const triangles: number[] = [];
  const onFace: boolean[] = [];

  function crossing(from: number, along: number): number {
    if (numbers[3 * from + along] >= 0) return numbers[3 * from + along];
    const share = crossingShare(values[from], values[from + strides[along]], level);
    let outer = false;
    for (let axis = 0; axis < 3; axis++) {
      const line = Math.floor(from / strides[axis]) % counts[axis];
      points.push(latticeCoordinate(cells[axis], size[axis], line, axis === along ? share : 0));
      outer ||= line === 0 || line === counts[axis] - 1;
      if (axis !== along || !passive) continue;
      const face = latticeCoordinate(cells[axis], size[axis], line, 0.5);
      const ends = [passive[from], passive[from + strides[axis]]];
      // A solid cell's face that is bare stays flat. One of void still gets its stairs ironed out.
      const bare = ends.includes(1) && Math.abs(share - 0.5) < 0.01;
      const [least, most] = ends.map((state, k) =>
        state >= 0 || bare ? face : [-Infinity, Infinity][k],
      );
      if (ends.some((state) => state >= 0)) stops.push([points.length - 1, least, most]);
    }
    return (numbers[3 * from + along] = onFace.push(outer) - 1);
  }

  function addCube(first: number, solid: number): void {
    for (const { edges, twisted } of CUBE_CASES[solid]) {
      const loop = edges.map((edge) => crossing(first + corners[Math.floor(edge / 3)], edge % 3));
      if (twisted) {
        for (let axis = 0; axis < 3; axis++)
          points.push(loop.reduce((sum, point) => sum + points[3 * point + axis], 0) / loop.length);
        loop.push(loop[0]);
        loop.unshift(onFace.push(false) - 1);
      }
      for (let k = 2; k < loop.length; k++) triangles.push(loop[0], loop[k - 1], loop[k]);
    }
  }

  for (let z = 0; z <= cells[2]; z++) {
    for (let y = 0; y <= cells[1]; y++) {
      for (let x = 0, first = y * strides[1] + z * strides[2]; x <= cells[0]; x++, first++) {
        let solid = 0;
        for (let c = 0; c < 8; c++) if (values[first + corners[c]] >= level) solid |= 1 << c;
        if (solid > 0 && solid < 255) addCube(first, solid);
      }
    }
  }
  const skin = { points: Float32Array.from(points), triangles: Uint32Array.from(triangles) };
  smoothen(skin, onFace);
  for (const [at, least, most] of stops) skin.points[at] = clamp(skin.points[at], least, most);
  return skin;
}

/** The cells on the face across an axis, at its near or its far end, in the two axes that follow. */
function faceOf({ shape, data }: Values, axis: number, far: boolean): Field {
  const cells = shape.toReversed();
  const strides = stridesOf(cells);
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const start = far ? (cells[axis] - 1) * strides[axis] : 0;
  const slice = new Float64Array(cells[u] * cells[v]).map(
    (_, k) => data[start + (k % cells[u]) * strides[u] + Math.floor(k / cells[u]) * strides[v]],
  );
  return { shape: [cells[v], cells[u]], data: slice };
}

/** Where the solid meets such a face. */
function cap(field: Values, size: Vector, level: number, axis: number, far: boolean): Surface {
  const cells = field.shape.toReversed();
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const figure = figureOf(faceOf(field, axis, far), [size[u], size[v]], level);
  const points = new Float32Array(3 * figure.points.length);
  figure.points.forEach(([a, b], k) => {
    points[3 * k + u] = a;
    points[3 * k + v] = b;
    points[3 * k + axis] = latticeCoordinate(cells[axis], size[axis], far ? cells[axis] + 1 : 0, 0);
  });
  const triangles: number[] = [];
  for (const patch of figure.patches)
    for (let k = 2; k < patch.length; k++)
      triangles.push(patch[0], patch[far ? k - 1 : k], patch[far ? k : k - 1]);
  return { points, triangles: Uint32Array.from(triangles) };
}

/** The share of the box within `isosurfaceOf`. Of the caps, only the one at the far end of x adds to ∮ x nₓ. */
export function volumeAbove(field: Values, size: Vector, level: number): number {
  return (
    volumeOf(skinOf(field, size, level)) / product(size) + areaAbove(faceOf(field, 0, true), level)
  );
}

/** The smoothed skin, then the caps at the near and the far end of x, y and z. Together they are closed. */
export function isosurfaceOf(field: Values, size: Vector, level: number): Surface[] {
  return [
    skinOf(field, size, level),
    ...[0, 1, 2].flatMap((axis) => [false, true].map((far) => cap(field, size, level, axis, far))),
  ];
}

/** The outer faces of the cells that reach the level, and the cell of each point. */
export function voxelsOf(
  { shape, data }: Values,
  size: Vector,
  level: number,
): Surface & { cells: number[] } {
  const counts = shape.toReversed();
  const strides = stridesOf(counts);
  const [points, triangles, cells]: number[][] = [[], [], []];
  for (let cell = 0; cell < data.length; cell++) {
    if (data[cell] < level) continue;
    const placeAlong = (axis: number): number => Math.floor(cell / strides[axis]) % counts[axis];
    for (let face = 0; face < 6; face++) {
      const [axis, far] = [face >> 1, face & 1];
      const atEnd = placeAlong(axis) === far * (counts[axis] - 1);
      if (!atEnd && data[cell + (2 * far - 1) * strides[axis]] >= level) continue;
      triangles.push(
        ...(far ? [0, 1, 3, 0, 3, 2] : [0, 3, 1, 0, 2, 3]).map((corner) => cells.length + corner),
      );
      for (let corner = 0; corner < 4; corner++) {
        const steps = [far, corner & 1, corner >> 1];
        for (let k = 0; k < 3; k++)
          points.push(((placeAlong(k) + steps[(k + 3 - axis) % 3]) * size[k]) / counts[k]);
        cells.push(cell);
      }
    }
  }
  return { points: Float32Array.from(points), triangles: Uint32Array.from(triangles), cells };
}
