// The assembler: one walk over the points of a form, for its value, its vector and its derivatives.
import { memoized } from '../../core/memo.ts';
import { Point, type Form, type Integral } from './form.ts';
import { GEOMETRY_LENGTH } from '../elements/quadrature.ts';
import type { Table } from '../elements/space.ts';
import type { Unknowns } from './unknowns.ts';

/** One cell's dofs, variable after variable, with their shape functions at the current point. */
export class CellDofs {
  /** Where each variable begins among the cell's dofs, and then their number. */
  readonly first: Int32Array;
  readonly numbers: Int32Array;
  /** For each variable, its table and the current point's place in that. */
  readonly shapes: Float64Array[] = [];
  readonly place: Int32Array;

  constructor(private readonly unknowns: Unknowns) {
    const { variables } = unknowns;
    const most = ({ space: { cellStart } }: (typeof variables)[number]): number =>
      cellStart.reduce((best, end, cell) => Math.max(best, end - (cellStart[cell - 1] ?? 0)), 0);
    this.first = new Int32Array(variables.length + 1);
    this.numbers = new Int32Array(variables.reduce((sum, variable) => sum + most(variable), 0));
    this.place = new Int32Array(variables.length);
  }

  get size(): number {
    return this.first[this.place.length];
  }

  moveTo(cell: number): void {
    const { variables } = this.unknowns;
    for (let f = 0, size = 0; f < variables.length; f++) {
      const { offset, space } = variables[f];
      for (let k = space.cellStart[cell]; k < space.cellStart[cell + 1]; k++)
        this.numbers[size++] = offset + space.cellNodes[k];
      this.first[f + 1] = size;
    }
  }

  /** To the first point of a quadrature's patch, once it is in that patch's cell. */
  begin(tables: Table[], patch: number): void {
    for (let f = 0; f < tables.length; f++) {
      this.shapes[f] = tables[f].shapes;
      this.place[f] = tables[f].start[patch];
    }
  }

  nextPoint(): void {
    const { first, place } = this;
    for (let f = 0; f < place.length; f++) place[f] += 3 * (first[f + 1] - first[f]);
  }

  /** As `addPointMatrix` takes them. */
  copyShapes(first: Int32Array, planes: Float64Array): void {
    const { size } = this;
    for (let f = 0; f < this.place.length; f++) {
      const shapes = this.shapes[f];
      const end = (first[f + 1] = this.first[f + 1]);
      for (let a = first[f], k = this.place[f]; a < end; a++, k += 3) {
        planes[a] = shapes[k];
        planes[size + a] = shapes[k + 1];
        planes[2 * size + a] = shapes[k + 2];
      }
    }
  }

  /** Each variable's value and derivatives at the point, from a vector of all dofs. */
  read(vector: Float64Array, channels: Float64Array): void {
    const { first, numbers } = this;
    for (let f = 0; f < this.place.length; f++) {
      const shapes = this.shapes[f];
      let value = 0;
      let x = 0;
      let y = 0;
      for (let a = first[f], k = this.place[f], end = first[f + 1]; a < end; a++, k += 3) {
        const entry = vector[numbers[a]];
        value += shapes[k] * entry;
        x += shapes[k + 1] * entry;
        y += shapes[k + 2] * entry;
      }
      channels[3 * f] = value;
      channels[3 * f + 1] = x;
      channels[3 * f + 2] = y;
    }
  }

  /** The transpose of `read`: adds weight × the channels, tested with each shape function. */
  write(vector: Float64Array, channels: Float64Array, weight: number): void {
    const { first, numbers } = this;
    for (let f = 0; f < this.place.length; f++) {
      const shapes = this.shapes[f];
      const value = weight * channels[3 * f];
      const x = weight * channels[3 * f + 1];
      const y = weight * channels[3 * f + 2];
      if (value === 0 && x === 0 && y === 0) continue;
      for (let a = first[f], k = this.place[f]; a < first[f + 1]; a++, k += 3)
        vector[numbers[a]] += shapes[k] * value + shapes[k + 1] * x + shapes[k + 2] * y;
    }
  }
}

/** What becomes of a law's terms. */
export interface Collector {
  /** Where the laws should put their derivatives. */
  tangent?: Float64Array;
  point(at: Point, dofs: CellDofs): void;
  /** After a patch's last point. */
  finish?(at: Point, dofs: CellDofs): void;
}

const dofsOf = memoized((unknowns: Unknowns) => new CellDofs(unknowns));

function walk(
  unknowns: Unknowns,
  { over, law }: Integral,
  state: Float64Array,
  collector?: Collector,
): number {
  const dofs = dofsOf(unknowns);
  const at = new Point(3 * unknowns.variables.length, collector?.tangent);
  const tables = unknowns.variables.map(({ space }) => space.tabulate(over));
  const { cells, pointStart, geometry } = over;
  const { flux } = at;
  let sum = 0;
  for (let index = 0; index < cells.length; index++) {
    dofs.moveTo((at.cell = cells[index]));
    dofs.begin(tables, index);
    for (let point = pointStart[index]; point < pointStart[index + 1]; point++) {
      const k = GEOMETRY_LENGTH * point;
      at.x = geometry[k];
      at.y = geometry[k + 1];
      at.weight = geometry[k + 2];
      at.normalX = geometry[k + 3];
      at.normalY = geometry[k + 4];
      dofs.read(state, at.state);
      for (let channel = 0; channel < flux.length; channel++) flux[channel] = 0;
      sum += at.weight * (law(at) ?? 0);
      collector?.point(at, dofs);
      dofs.nextPoint();
    }
    collector?.finish?.(at, dofs);
  }
  return sum;
}

/** The value of a functional. A collector that reads the tangent must clear it. */
export function integrate(
  unknowns: Unknowns,
  form: Form,
  state: Float64Array,
  collector?: Collector,
): number {
  return form.reduce((sum, integral) => sum + walk(unknowns, integral, state, collector), 0);
}

/** Fills `vector` with a weak form's residual, or with a functional's gradient and returns its value. */
export function assemble(
  unknowns: Unknowns,
  form: Form,
  state: Float64Array,
  vector: Float64Array,
): number {
  vector.fill(0);
  return integrate(unknowns, form, state, {
    point: (at, dofs) => dofs.write(vector, at.flux, at.weight),
  });
}

/** vector −= Jᵀ λ, with the Jacobian by all dofs, given and prescribed ones too. */
export function subtractPullback(
  unknowns: Unknowns,
  form: Form,
  state: Float64Array,
  adjoint: Float64Array,
  vector: Float64Array,
): void {
  const count = 3 * unknowns.variables.length;
  const [tests, trials] = [new Float64Array(count), new Float64Array(count)];
  integrate(unknowns, form, state, {
    point({ tangent, weight }, dofs) {
      dofs.read(adjoint, tests);
      for (let trial = 0; trial < count; trial++) {
        let sum = 0;
        for (let test = 0; test < count; test++) sum += tests[test] * tangent[test * count + trial];
        trials[trial] = sum;
      }
      tangent.fill(0);
      dofs.write(vector, trials, -weight);
    },
  });
}
