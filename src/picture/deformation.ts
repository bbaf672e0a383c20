import { clamp, roundToDigits } from '../core/numbers.ts';
import { boxChart, type Chart } from '../geometry/chart.ts';
import { sampler, type Field } from '../mesh/field.ts';
import { forEachCell, nodesAlong, numberOf, type Vector } from '../mesh/grid.ts';
import { toPicture, type Camera, type Rectangle } from './camera.ts';
import type { Raster, Sheet } from './picture.ts';

/** The material's largest movement, as a share of the domain's diagonal. */
export const AMPLITUDE = 0.055;

/** What any mesh tells of its displacement. */
export type Movement = Pick<Deformation, 'caseCount' | 'magnification' | 'at' | 'move'>;

/** A displacement field, magnified so that it can be seen. */
export class Deformation {
  readonly cells: Vector;
  readonly caseCount: number;
  /** The case in which the material moves most. */
  readonly largestCase: number;
  readonly magnification: number;
  private readonly limit: number;
  /** Of its one body's points, by load case. */
  private readonly shifts: Float32Array[] = [];

  constructor(
    private readonly field: Field<ArrayLike<number>>,
    protected readonly density: ArrayLike<number>,
    protected readonly size: Vector,
    magnification?: number,
    protected readonly chart = boxChart(size),
  ) {
    const components = field.shape[size.length];
    this.cells = field.shape
      .slice(0, size.length)
      .reverse()
      .map((nodes) => nodes - 1);
    this.caseCount = components / size.length;
    let [largest, where] = [0, 0];
    this.forEachSolid((node) => {
      for (let k = components * node; k < components * (node + 1); k++)
        if (Math.abs(field.data[k]) > largest) [largest, where] = [Math.abs(field.data[k]), k];
    });
    this.largestCase = Math.floor((where % components) / size.length);
    const reach = AMPLITUDE * Math.hypot(...size);
    this.magnification = magnification ?? roundToDigits(reach / (largest || 1), 2);
    this.limit = Math.min(3 * reach, 1.5 * this.magnification * largest);
  }

  /** A weighted sum of its load cases, at the same magnification. */
  blended(weights: number[]): Deformation {
    const { density, size, magnification, chart } = this;
    return new Deformation(this.mix(weights), density, size, magnification, chart);
  }

  /** The true displacement of the node nearest to a point. */
  at(point: Vector, loadCase: number): Vector {
    const first = this.size.length * (this.caseCount * this.nodeAt(point) + loadCase);
    return this.size.map((_, axis) => this.field.data[first + axis]);
  }

  /** Where a point is drawn, with `swing` of the load applied. */
  move(point: Vector, loadCase: number, swing: number): Vector {
    const node = this.nodeAt(point);
    return point.map((value, axis) => value + this.shift(node, axis, loadCase, swing));
  }

  /** The same for all the points of a body. */
  moveAll(points: Float32Array, loadCase: number, swing: number): Float32Array {
    const parts = [0, 1, 2].map((axis) =>
      sampler(this.field, this.size, true, 3 * loadCase + axis),
    );
    const shifts = (this.shifts[loadCase] ??= points.map((_, k) => {
      const first = k - (k % 3);
      return this.magnify(parts[k % 3](points[first], points[first + 1], points[first + 2]));
    }));
    return points.map((coordinate, k) => coordinate + swing * shifts[k]);
  }

  /** The same for every node, in the picture. */
  lattice(camera: Camera, loadCase: number, swing: number): Float32Array {
    const [columns, rows] = this.cells;
    const points = new Float32Array(2 * (columns + 1) * (rows + 1));
    for (let node = 0; 2 * node < points.length; node++)
      points.set(toPicture(camera, this.placeOf(node, loadCase, swing)), 2 * node);
    return points;
  }

  /** A raster that moves with the lattice. */
  sheet(
    raster: Raster,
    pose: { camera: Camera; loadCase: number; swing: number },
    opacity = 1,
  ): Sheet {
    const points = this.lattice(pose.camera, pose.loadCase, pose.swing);
    return { raster, cells: this.cells, points, opacity, softRim: true };
  }

  /** Visits the first node of each cell of material. Void may fly anywhere, and must not set a scale. */
  protected forEachSolid(visit: (node: number) => void): void {
    const { density } = this;
    let densest = 0;
    for (let cell = 0; cell < density.length; cell++) densest = Math.max(densest, density[cell]);
    forEachCell(this, (cell, node) => {
      if (density[cell] >= densest / 2) visit(node);
    });
  }

  protected mix(weights: number[]): Field {
    const { field, caseCount } = this;
    const dimensions = this.size.length;
    const data = new Float64Array(field.data.length / caseCount).map((_, k) => {
      const first = k + (caseCount - 1) * (k - (k % dimensions));
      return weights.reduce(
        (sum, weight, each) => sum + weight * field.data[first + dimensions * each],
        0,
      );
    });
    return { shape: field.shape.with(dimensions, dimensions), data };
  }

  /** In the plane. */
  protected placeOf(node: number, loadCase: number, swing: number): Vector {
    const [columns, rows] = this.cells;
    const [x, y] = this.chart.forward([
      (node % (columns + 1)) / columns,
      Math.floor(node / (columns + 1)) / rows,
    ]);
    return [x + this.shift(node, 0, loadCase, swing), y + this.shift(node, 1, loadCase, swing)];
  }

  protected shift(node: number, axis: number, loadCase: number, swing: number): number {
    const first = this.size.length * (this.caseCount * node + loadCase);
    return swing * this.magnify(this.field.data[first + axis]);
  }

  private nodeAt(point: Vector): number {
    const { cells } = this;
    const place = this.chart.inverse(point).map((share, axis) => Math.round(share * cells[axis]));
    return numberOf(nodesAlong(this), place);
  }

  private magnify(displacement: number): number {
    return clamp(this.magnification * displacement, -this.limit, this.limit);
  }
}

/** The room for a motion grows by this share of the diagonal at a time, so that the camera keeps still. */
const ROOM_STEP = 0.05;

/** A plane displacement at its own size. With a path, the motion goes through the path's states. */
export class TrueDeformation extends Deformation {
  /** The domain, and all that the material sweeps. */
  readonly reach: Rectangle;

  constructor(
    private readonly end: Field<ArrayLike<number>>,
    density: ArrayLike<number>,
    size: Vector,
    chart?: Chart,
    private readonly path?: Field<ArrayLike<number>>,
  ) {
    super(end, density, size, 1, chart);
    const step = ROOM_STEP * Math.hypot(...size);
    const [lower, upper] = (this.reach = [[0, 0], [...size]]);
    this.forEachSolid((node) => {
      for (let loadCase = 0; loadCase < this.caseCount; loadCase++)
        this.placeOf(node, loadCase, 1).forEach((value, axis) => {
          const steps = (beyond: number): number => step * Math.min(20, Math.round(beyond / step));
          lower[axis] = Math.min(lower[axis], -steps(-value));
          upper[axis] = Math.max(upper[axis], size[axis] + steps(value - size[axis]));
        });
    });
  }

  override blended(weights: number[]): Deformation {
    return new TrueDeformation(this.mix(weights), this.density, this.size, this.chart);
  }

  protected override shift(node: number, axis: number, loadCase: number, swing: number): number {
    const { end, path } = this;
    if (!path) return swing * end.data[2 * (this.caseCount * node + loadCase) + axis];
    const steps = path.shape[2] / 2;
    const at = (step: number): number =>
      step === 0 ? 0 : path.data[2 * (steps * node + step - 1) + axis];
    const before = Math.min(steps - 1, Math.floor(swing * steps));
    return at(before) + (swing * steps - before) * (at(before + 1) - at(before));
  }
}
