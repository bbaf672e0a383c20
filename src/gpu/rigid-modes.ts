import type { Vector } from '../mesh/grid.ts';
import { inner, plus, unit } from '../mesh/vectors.ts';

/** An orthonormal basis of what costs a cell no energy: its translations, and if it is elastic its turns. */
export function rigidModes(corners: Vector[], components: number): Vector[] {
  const axes = Array.from({ length: components }, (_, axis) => axis);
  const mode = (value: (corner: Vector, component: number) => number): Vector =>
    corners.flatMap((corner) => axes.map((component) => value(corner, component)));
  const shifts = axes.map((axis) => mode((_, component) => Number(component === axis)));
  const turn = (i: number, j: number): Vector =>
    mode((corner, component) => (component === i ? -corner[j] : component === j ? corner[i] : 0));
  const turns = axes.flatMap((i) => axes.slice(i + 1).map((j) => turn(i, j)));
  const basis: Vector[] = [];
  for (const motion of [...shifts, ...turns])
    basis.push(unit(basis.reduce((rest, known) => plus(rest, known, -inner(rest, known)), motion)));
  return basis;
}

/** In place. Most of a slender body's displacement is rigid within each cell. */
export function removeRigidMotion(values: Float64Array, modes: Vector[]): void {
  for (const mode of modes) {
    let amount = 0;
    for (let k = 0; k < values.length; k++) amount += mode[k] * values[k];
    for (let k = 0; k < values.length; k++) values[k] -= amount * mode[k];
  }
}
