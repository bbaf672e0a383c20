// Flow along a straight duct, −∇·(µ ∇w) = G on its section: of water, of blood, and under a microscope.
import { integrate } from '../../fem/assembly/assemble.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { together, type Law } from '../../fem/assembly/form.ts';
import { solveModel } from '../../fem/solve/newton.ts';
import { alongSides, overCells, type Quadrature } from '../../fem/elements/quadrature.ts';
import { Display } from '../../fem/assembly/sampling.ts';
import { lagrange } from '../../fem/elements/space.ts';
import { Unknowns, type Variable } from '../../fem/assembly/unknowns.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { sidesAlong } from '../../mesh/mesh.ts';
import { amountOf, diffusion, source } from '../../physics/diffusion.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { sectionOf, type Section } from './sections.ts';
import { shearThinning } from './shear-thinning.ts';
import { along, largest, profileOf, SHARES, type Solution } from './solution.ts';

/** A section with a speed w on it, and what can be read from that. */
class Duct {
  readonly w: Variable;
  readonly state: Float64Array;
  readonly depth: number;
  private readonly unknowns: Unknowns<'w'>;
  private readonly constraints: Constraints;
  private readonly section: Section;
  private readonly cells: Quadrature;
  private readonly wall: Quadrature;
  private solver = '';

  constructor(problem: MicrofluidicsProblem) {
    const { mesh, axis } = (this.section = sectionOf(problem));
    this.unknowns = new Unknowns({ w: lagrange(mesh, 2) });
    this.w = this.unknowns.fields.w;
    this.state = new Float64Array(this.unknowns.count);
    this.depth = axis[1][1] - axis[0][1];
    this.cells = overCells(mesh);
    this.wall = alongSides(mesh, sidesAlong(mesh, 'wall'));
    this.constraints = new Constraints(this.unknowns)
      .prescribe(this.w, ['wall'])
      .periodic(this.w, 'left', 'right', [problem.domain.size[0], 0]);
  }

  /** A viscous law that is not linear needs a path to it from one that is. */
  solve(
    workspace: Workspace,
    viscous: Law,
    gradient: number,
    setShare?: (share: number) => void,
  ): void {
    const { unknowns, constraints } = this;
    const form = [{ over: this.cells, law: together(viscous, source(this.w, gradient)) }];
    const model = { unknowns, constraints, form, kind: 'definite', linear: !setShare } as const;
    this.solver = solveModel(workspace, model, this.state, setShare).solver;
  }

  /** Over the section, or along its wall. */
  integral(law: Law, onWall = false): number {
    return integrate(this.unknowns, [{ over: onWall ? this.wall : this.cells, law }], this.state);
  }

  /** Up the middle. */
  speeds(): Float64Array {
    return along(this.unknowns, this.state, this.section.axis, (at) => at.state[this.w.value]);
  }

  /** With a curve to chart beside its profile. */
  describe(metrics: Solution['metrics'], comparison: ArrayLike<number>): Solution {
    const speeds = this.speeds();
    const centreVelocity = largest(speeds);
    const peakVelocity = Math.max(centreVelocity, largest(this.state));
    const [area, flowRate] = [this.integral(() => 1), this.integral(amountOf(this.w))];
    const display = new Display(this.section.mesh);
    return {
      objective: centreVelocity,
      metrics: {
        peakVelocity,
        centreVelocity,
        meanVelocity: flowRate / area,
        flowRate,
        area,
        ...metrics,
        unknowns: this.state.length,
      },
      fields: {
        ...display.fields,
        speed: () => display.fieldOf(this.state, [this.w]),
        profile: profileOf(this.depth, speeds, comparison),
      },
      solver: this.solver,
    };
  }
}

const parabola = (peak: number): number[] => SHARES.map((share) => 4 * peak * share * (1 - share));

/** In units where G = µ = 1. A slit of the same depth H has the peak H² / 8. */
export function solveDuct(problem: MicrofluidicsProblem, workspace: Workspace): Solution {
  const duct = new Duct(problem);
  duct.solve(workspace, diffusion(duct.w), 1);
  return duct.describe({}, parabola(duct.depth ** 2 / 8));
}

/** The pressure gradient is the one that gives a slit of this depth the wanted shear rate at its walls. */
export function solveBlood(problem: MicrofluidicsProblem, workspace: Workspace): Solution {
  const { flowIndex, wallRate } = problem.blood;
  const duct = new Duct(problem);
  const blood = { flowIndex: 1, wallRate };
  // Viscosities are over that at the wall, where τ = 2 µ γ̇ = G H / 2.
  const gradient = (4 * wallRate) / duct.depth;
  duct.solve(workspace, diffusion(duct.w), gradient);
  const newtonian = duct.speeds();
  duct.solve(
    workspace,
    shearThinning(duct.w, blood),
    gradient,
    (share) => (blood.flowIndex = flowIndex ** share),
  );
  return duct.describe({ overNewtonian: largest(duct.speeds()) / largest(newtonian) }, newtonian);
}

/** The mean that a microscope takes about each depth, with the weight 1 / (1 + 4 z² / D²). */
function observed(speeds: Float64Array, depth: number, focalDepth: number): Float64Array {
  return Float64Array.from(SHARES, (focus) => {
    const weights = SHARES.map(
      (share) => 1 / (1 + ((2 * depth * (share - focus)) / focalDepth) ** 2),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.reduce((sum, weight, k) => sum + weight * speeds[k], 0) / total;
  });
}

/** Lengths are in µm and speeds in mm/s, so that a flow rate of 1 nL/s is 1000. */
export function solveCapillary(problem: MicrofluidicsProblem, workspace: Workspace): Solution {
  const { flowRate, focalDepth, plugSpeed } = problem.capillary;
  const duct = new Duct(problem);
  const { w, state } = duct;
  duct.solve(workspace, diffusion(w), 1);
  const scale = (1000 * flowRate) / duct.integral(amountOf(w));
  state.set(state.map((speed) => scale * speed));

  const seen = observed(duct.speeds(), duct.depth, focalDepth);
  const [area, perimeter] = [duct.integral(() => 1), duct.integral(() => 1, true)];
  const wallRate =
    (1000 * duct.integral((at) => Math.hypot(at.state[w.x], at.state[w.y]) / 2, true)) / perimeter;
  // A plug that slides on a layer of plasma carries less than its speed times the whole area.
  const layer = plugSpeed && {
    cellFreeLayer: (2 / perimeter) * (area - (1000 * flowRate) / plugSpeed),
  };
  return duct.describe(
    { flowRate, observedPeak: largest(seen), perimeter, wallRate, ...layer },
    seen,
  );
}
