// The elastic section on its bent grid, and the outline by which the air knows it.
import { InputError, NumericalError } from '../../core/errors.ts';
import { dot, sumOf } from '../../core/numbers.ts';
import { interpolationOf } from '../../density/interpolation.ts';
import type { PassiveCells } from '../../design/passive.ts';
import { addForceProducts } from '../../fem/assembly/solid.ts';
import { measureOf, quadTable } from '../../fem/elements/cell-table.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import { centresOf } from '../../geometry/chart.ts';
import { addScaled } from '../../linalg/dense.ts';
import type { DirectSolver } from '../../linalg/direct-solver.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { gridConnectivity, nodeCount, nodePosition, type Vector } from '../../mesh/grid.ts';
import { finiteStrain } from '../../physics/finite-strain.ts';
import { gridSolid } from '../../problem/large-deformation.ts';
import { passiveAt, pointsIn } from '../../problem/point-selection.ts';
import { requireHeldAt } from '../../problem/stability.ts';
import { fixedUnknowns } from '../../problem/structure.ts';
import { neoHookean } from './law.ts';
import type { WingProblem } from './schema.ts';
import { sectionChart } from './section.ts';

const count = (length: number): number[] => [...Array(length).keys()];

export class Wing {
  readonly body: Equilibrium;
  readonly corners: Vector[][];
  readonly centres: Vector[];
  /** Each cell's share of the area. */
  readonly shares: Float64Array;
  /** The skin is passive solid, whatever else is. */
  readonly passive: PassiveCells;
  /** At rest: x and y of each point, anticlockwise from the trailing edge and back to it. */
  readonly outline: Float64Array;
  /** The same body, but solved by Cholesky's method. */
  private readonly unbuckled: Equilibrium;
  /** The dof of each of those coordinates. */
  private readonly rim: number[];

  constructor(
    readonly problem: WingProblem,
    workspace: Workspace,
  ) {
    const { domain, material } = problem;
    const [columns, rows] = domain.cells;
    const chart = sectionChart(problem);
    const square = { cells: domain.cells, size: [1, 1] };
    const points = count(nodeCount(domain)).map((node) =>
      chart.forward(nodePosition(square, node)),
    );
    if (points.some(([, y]) => y < 0 || y > domain.size[1]))
      throw new InputError('The section does not fit into the domain. Make the domain higher.', [
        'domain',
        'size',
      ]);
    const { cellNodes } = gridConnectivity(domain);
    this.corners = count(columns * rows).map((cell) =>
      count(4).map((corner) => points[cellNodes[4 * cell + corner]]),
    );
    const tables = this.corners.map(quadTable);
    const areas = Float64Array.from(tables, measureOf);
    const area = sumOf(areas);
    this.shares = areas.map((part) => part / area);
    this.centres = centresOf(chart, domain.cells);
    this.passive = passiveAt(problem, this.centres).fill(1, 0, columns).fill(1, -columns);

    const upper = count(columns).map((k) => (rows + 1) * (columns + 1) - 1 - k);
    const nodes = [...upper, ...count(columns + 1)];
    this.rim = nodes.flatMap((node) => [2 * node, 2 * node + 1]);
    this.outline = Float64Array.from(nodes.flatMap((node) => points[node]));
    this.outline.copyWithin(0, -2);

    const fixed = fixedUnknowns(problem, points.length, (at, path) =>
      pointsIn(points, domain.size[0] / columns, domain.size, at, path),
    );
    requireHeldAt(domain, points, fixed);
    // At each edge, a column of nodes has shrunk to a point.
    const ties = [0, 1, 2 * columns, 2 * columns + 1].map((first) =>
      count(rows + 1).map((row) => first + 2 * row * (columns + 1)),
    );
    for (const group of ties) fixed[group[0]] = Math.max(...group.map((dof) => fixed[dof]));
    const kernel = finiteStrain(tables, domain.thickness, neoHookean(material));
    const terms = [{ kernel, scales: new Float64Array(tables.length) }];
    const solid = { ...gridSolid(problem, fixed, [], terms), ties };
    this.body = new Equilibrium(workspace, solid);
    this.unbuckled = new Equilibrium(workspace, { ...solid, kind: 'definite' });
  }

  /** Each cell's modulus over the solid's. */
  setStiffness(scales: Float64Array): void {
    this.body.solid.terms[0].scales.set(scales);
  }

  /** Takes the stiffness of a density, and returns the way back for a gradient. */
  setDensity(density: Float64Array): (derivatives: Float64Array) => Float64Array {
    const { value, pullback } = interpolationOf(this.problem)(density, this.problem.penalty);
    this.setStiffness(value);
    return pullback;
  }

  massOf(density: Float64Array): number {
    return dot(this.shares, density);
  }

  atRest(): Float64Array {
    return new Float64Array(this.body.load.length);
  }

  motionOf(state: Float64Array): Float64Array {
    return this.outline.map((_, k) => state[this.rim[k]]);
  }

  /** Puts forces on the outline, in place of the last. */
  load(forces: Float64Array): void {
    const load = this.body.load.fill(0);
    this.rim.forEach((dof, k) => (load[dof] += forces[k]));
  }

  /** The outline's part of a vector of the free dofs. */
  onOutline(vector: Float64Array): Float64Array {
    const { free } = this.body.layout;
    return this.outline.map((_, k) => (free[this.rim[k]] < 0 ? 0 : vector[free[this.rim[k]]]));
  }

  /** The transpose of that. */
  fromOutline(part: Float64Array): Float64Array {
    const { free } = this.body.layout;
    const vector = new Float64Array(this.body.freeCount);
    this.rim.forEach((dof, k) => free[dof] >= 0 && (vector[free[dof]] += part[k]));
    return vector;
  }

  outlineMovedBy(motion: Float64Array): Float64Array {
    return addScaled(this.outline.slice(), 1, motion);
  }

  /** The factors of the tangent K at an equilibrium. They exist only if it is stable, so a buckled one is refused. */
  stableFactors(state: Float64Array): DirectSolver {
    try {
      this.unbuckled.factor(state);
    } catch (error) {
      throw error instanceof NumericalError ? new NumericalError('The structure buckles.') : error;
    }
    return this.unbuckled.solver;
  }

  /** −ψᵀ ∂R/∂s, the gradient by each cell's stiffness, from the adjoint ψ of the free dofs. */
  stiffnessGradient(adjoint: Float64Array, state: Float64Array): Float64Array {
    const [{ solid }, sums] = [this.body, new Float64Array(this.shares.length)];
    addForceProducts(sums, -1, solid, solid.terms[0].kernel, this.body.expand(adjoint), state);
    return sums;
  }
}
