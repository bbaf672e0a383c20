// The dynamic compliance Σ fₜᵀ uₜ, as a function of the layout's density and the cell's.
import { dot, mean } from '../../core/numbers.ts';
import { simp } from '../../design/interpolation.ts';
import { periodicCell, type PeriodicCell } from '../../fem/solve/homogenization.ts';
import { combine } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { elasticStrains, isotropicTensor } from '../../physics/anisotropy.ts';
import { conditionsOf } from '../../problem/conditions.ts';
import { thicknessOf } from '../../problem/dimensions.ts';
import { gridNodes } from '../../problem/discretization.ts';
import { vibratingBody, type VibratingBody, type Makeup } from './body.ts';
import { cellGrid, type MultiscaleProblem } from './schema.ts';
import { ADJOINTS, march, type Motion, type Scheme } from './stepping.ts';

/** ξ_min and η_min: every density is at least this. */
const FLOOR = 1e-3;

/** The linear part of the layout's stiffness g = (15 ξᵖ + ξ) / 16. Without it, light cells would flap. */
const LINEAR_SHARE = 1 / 16;

/** A field on each scale. */
export type Pair = [layout: Float64Array, cell: Float64Array];

export interface Transient {
  value: number;
  /** Of Σ lₜᵀ uₜ. The probes l are the loads, unless they are given. */
  derivatives(adjoint: keyof typeof ADJOINTS, probes?: Float64Array[]): Pair;
  makeup: Makeup;
  history: Motion[];
}

/** The load at each step. A rotating one turns about z. */
function loadsInTime(
  problem: MultiscaleProblem,
  load: Float64Array,
  fixed: Uint8Array,
): Float64Array[] {
  const { shape, steps, turns } = problem.transient;
  const dimensions = problem.domain.cells.length;
  const turned = load.map((_, k) =>
    fixed[k] ? 0 : [-load[k + 1], load[k - 1], 0][k % dimensions],
  );
  const level = load.map((force, k) => (k % dimensions < 2 ? force : 0));
  return Array.from({ length: steps + 1 }, (_, t) => {
    const angle = (Math.PI * t) / steps;
    if (shape !== 'rotating')
      return combine([shape === 'half-sine' ? Math.sin(angle) : Math.cos(angle), load]);
    const [cos, sin] = [Math.cos(2 * turns * angle), Math.sin(2 * turns * angle)];
    return combine([1, load], [cos - 1, level], [sin, turned]);
  });
}

export class TwoScaleResponse {
  /** The l of each displacement limit. */
  readonly probes: Float64Array[];
  readonly loads: Float64Array[];
  readonly body: VibratingBody;
  private readonly cell: PeriodicCell;
  private readonly scheme: Scheme;

  constructor(
    readonly problem: MultiscaleProblem,
    workspace: Workspace,
  ) {
    const { domain, material, transient, damping } = problem;
    const dimensions = domain.cells.length;
    const { fixed, loads, probes } = conditionsOf(problem, gridNodes(problem));
    this.probes = probes;
    this.loads = loadsInTime(problem, loads[0], fixed);
    this.scheme = { step: transient.duration / transient.steps, alpha: transient.alpha, damping };
    this.cell = periodicCell(workspace, {
      grid: cellGrid(problem),
      strains: elasticStrains(dimensions),
      phases: [isotropicTensor(material, dimensions)],
    });
    this.body = vibratingBody(workspace, domain, thicknessOf(problem), fixed, this.scheme);
  }

  /** Homogenize, factor, march forwards; and for the derivatives, march backwards. The penalty is the layout's: at a low one, the cell would lose its seed. */
  evaluate(densities: Pair, penalty: number): Transient {
    const { body, scheme, loads, problem } = this;
    const [xi, eta] = densities.map((field) => field.map((value) => FLOOR + (1 - FLOOR) * value));
    const power = simp(xi.length, penalty, 0)(xi);
    const solid = simp(eta.length, problem.penalty, problem.material.voidRatio)(eta);
    const tensor = this.cell.homogenize(solid.value);
    const makeup = {
      stiffness: combine([1 - LINEAR_SHARE, power.value], [LINEAR_SHARE, xi]),
      mass: xi,
      tensor: tensor.value,
      density: problem.material.density * mean(eta),
    };
    body.build(makeup);
    const history = march(body, scheme, loads);

    function derivatives(adjoint: keyof typeof ADJOINTS, probes = loads): Pair {
      const terms = ADJOINTS[adjoint](body, scheme, probes, history);
      const by = body.derivatives(makeup, terms, loads.length);
      const scale = 1 - FLOOR;
      const byMass = (by.density * problem.material.density) / eta.length;
      return [
        combine(
          [scale * (1 - LINEAR_SHARE), power.pullback(by.stiffness)],
          [scale * LINEAR_SHARE, by.stiffness],
          [scale, by.mass],
        ),
        solid
          .pullback(tensor.pullback(by.tensor))
          .map((derivative) => scale * (derivative + byMass)),
      ];
    }
    const value = history.reduce((sum, { u }, t) => sum + dot(loads[t], u), 0);
    return { value, derivatives, makeup, history };
  }
}
