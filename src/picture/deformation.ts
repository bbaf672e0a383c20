import { clamp, roundToDigits } from '../core/numbers.ts';
import type { Field } from '../mesh/field.ts';
import type { Vector } from '../mesh/grid.ts';
import { toPicture, type Camera } from './camera.ts';

/** The material's largest movement, as a share of the domain's diagonal. */
const AMPLITUDE = 0.055;

/** A displacement field, magnified so that it can be seen. */
export class Deformation {
  readonly cells: Vector;
  readonly caseCount: number;
  readonly magnification: number;
  private readonly limit: number;

  constructor(
    private readonly field: Field<ArrayLike<number>>,
    density: ArrayLike<number>,
    private readonly size: Vector,
    magnification?: number,
  ) {
    const [rows, columns, components] = field.shape;
    this.cells = [columns - 1, rows - 1];
    this.caseCount = components / 2;
    // Void may fly anywhere, and must not set the scale.
    let densest = 0;
    for (let cell = 0; cell < density.length; cell++) densest = Math.max(densest, density[cell]);
    let largest = 0;
    for (let cell = 0; cell < density.length; cell++) {
      if (density[cell] < densest / 2) continue;
      const first = components * (cell + Math.floor(cell / (columns - 1)));
      for (let k = first; k < first + components; k++)
        largest = Math.max(largest, Math.abs(field.data[k]));
    }
    const reach = AMPLITUDE * Math.hypot(...size);
    this.magnification = magnification ?? roundToDigits(reach / (largest || 1), 2);
    this.limit = Math.min(3 * reach, 1.5 * this.magnification * largest);
  }

  /** The true displacement of the node nearest to a point. */
  at([x, y]: Vector, loadCase: number): Vector {
    const [columns, rows] = this.cells;
    const column = clamp(Math.round((x / this.size[0]) * columns), 0, columns);
    const row = clamp(Math.round((y / this.size[1]) * rows), 0, rows);
    const first = 2 * (this.caseCount * (row * (columns + 1) + column) + loadCase);
    return [this.field.data[first], this.field.data[first + 1]];
  }

  /** Where a point is drawn, with `swing` of the load applied. */
  move(point: Vector, loadCase: number, swing: number): Vector {
    const [u, v] = this.at(point, loadCase);
    const shown = (part: number): number =>
      swing * clamp(this.magnification * part, -this.limit, this.limit);
    return [point[0] + shown(u), point[1] + shown(v)];
  }

  /** The same for every node, in the picture. */
  lattice(camera: Camera, loadCase: number, swing: number): Float32Array {
    const [columns, rows] = this.cells;
    const points = new Float32Array(2 * (columns + 1) * (rows + 1));
    for (let row = 0, k = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const node: Vector = [(column * this.size[0]) / columns, (row * this.size[1]) / rows];
        const [x, y] = toPicture(camera, this.move(node, loadCase, swing));
        points[k++] = x;
        points[k++] = y;
      }
    }
    return points;
  }
}
