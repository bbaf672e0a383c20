import type { PassiveCells } from '../../design/passive.ts';
import {
  addForceProducts,
  forEachForce,
  linearized,
  type Solid,
} from '../../fem/assembly/solid.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import { settle, SOLID_NEWTON } from '../../fem/solve/load-stepping.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Vector } from '../../mesh/grid.ts';
import { between } from '../../mesh/vectors.ts';
import { finiteStrain } from '../../physics/finite-strain.ts';
import { yeohSheet } from '../../physics/yeoh.ts';
import { gridSolid, gridTable } from '../../problem/large-deformation.ts';
import { passiveCells } from '../../problem/selection.ts';
import { adaptedYeoh, equivalentStrain, stVenantKirchhoff } from './laws.ts';
import { portsOf, type Ports } from './ports.ts';
import type { PositionerProblem } from './schema.ts';

/** Of the two inputs' range, anticlockwise from where they squeeze the stage. */
export const CORNERS = [
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
];

/** c₂ stops at this share of Young's modulus, well before the void would carry the load. */
const STIFFEST_VOID = 0.01;

/** So many evenly spaced inputs round that range. */
export function pathOf(count: number): Vector[] {
  const perSide = count / 4;
  return CORNERS.flatMap((corner, side) =>
    Array.from({ length: perSide }, (_, k) =>
      between(corner, CORNERS[(side + 1) % 4], k / perSide),
    ),
  );
}

function mixed([first, second]: Float64Array[], [a, b]: Vector): Float64Array {
  return first.map((value, i) => a * value + b * second[i]);
}

/** The stage's states on the way round the inputs' range, and their adjoints. */
export class Stage {
  readonly passive: PassiveCells;
  readonly ports: Ports;
  readonly linear: boolean;
  readonly path: Vector[];
  readonly solid: Solid;
  readonly body: Equilibrium;
  readonly c2: Float64Array;
  readonly states: Float64Array[];
  /** Linear theory's answers to a full stroke of each actuator, and to a unit force along each axis of the output. */
  pushed: Float64Array[] = [];
  pulled: Float64Array[] = [];
  private factored?: Float64Array;

  constructor(
    readonly problem: PositionerProblem,
    workspace: Workspace,
    private readonly newton = SOLID_NEWTON,
  ) {
    const { domain, material, yeoh } = problem;
    this.passive = passiveCells(problem);
    this.ports = portsOf(problem, this.passive);
    this.linear = problem.analysis === 'linear';
    // A linear stage's workspace has straight edges, so the corners tell all.
    this.path = pathOf(this.linear ? 4 : problem.pathPoints);
    this.c2 = new Float64Array(this.passive.length).fill(yeoh.c2 * material.young);
    const [metal, rubber] = [
      stVenantKirchhoff(material),
      yeohSheet(yeoh.c1 * material.young, this.c2),
    ].map((law) => finiteStrain([gridTable(domain)], domain.thickness, law));
    const kernels = this.linear ? [linearized(metal, 8)] : [metal, rubber];
    const terms = kernels.map((kernel) => ({ kernel, scales: new Float64Array(this.c2.length) }));
    const { fixed, springs } = this.ports;
    this.solid = gridSolid(problem, fixed, springs, terms, this.linear ? 'definite' : 'indefinite');
    this.body = new Equilibrium(workspace, this.solid);
    this.states = this.path.map(() => new Float64Array(fixed.length));
  }

  /** For each cell's relative stiffness s. The rubber fills the rest, 1 − s. */
  solveLinearly(stiffness: Float64Array): void {
    const { body, ports } = this;
    this.solid.terms[0].scales.set(stiffness);
    this.solid.terms.at(1)?.scales.set(stiffness.map((share) => 1 - share));
    body.factor(new Float64Array(body.load.length));
    this.factored = undefined;
    this.pushed = [0, 1].map((k) => body.respond(ports.loadAt([1 - k, k])));
    this.pulled = ports.outputs.map((probe) => body.respond(probe));
  }

  /** Newton's method sets out from the last design's state at the same inputs, which is nearer than its neighbour. */
  solve(stiffness: Float64Array): void {
    this.solveLinearly(stiffness);
    this.path.forEach((shares, j) => {
      if (this.linear) this.states[j] = this.linearState(shares);
      else settle(this.body, this.states[j], this.ports.loadAt(shares), this.newton);
    });
  }

  linearState(shares: Vector): Float64Array {
    return mixed(this.pushed, shares);
  }

  /** At inputs that are −1, 0 or 1. Linear theory serves at rest, which is the only one of them off the path. */
  stateAt(shares: Vector): Float64Array {
    const step = this.path.findIndex((each) => each.join() === shares.join());
    return this.states[step] ?? this.linearState(shares);
  }

  /** Adds the derivatives of lᵀuⱼ by the stiffnesses: −λᵀ ∂R/∂s, where K_T λ = l at step j. */
  addDerivatives(derivatives: Float64Array, step: number, probe: Float64Array): void {
    const { body, solid } = this;
    const state = this.states[step];
    if (!this.linear && this.factored !== state) body.factor((this.factored = state));
    const adjoint = body.respond(probe);
    solid.terms.forEach(({ kernel }, term) =>
      addForceProducts(derivatives, term === 0 ? -1 : 1, solid, kernel, adjoint, state),
    );
  }

  /** Stiffens the rubber in the cells that were strained too far anywhere on the path, and relaxes the rest. */
  adaptRubber(): void {
    if (this.linear) return;
    const { domain, material, yeoh } = this.problem;
    const strains = new Float64Array(this.c2.length);
    for (const state of this.states)
      forEachForce(
        this.solid,
        () => 0,
        state,
        (cell, _, displacement) => {
          strains[cell] = Math.max(strains[cell], equivalentStrain(domain, displacement));
        },
      );
    const [least, most] = [yeoh.c2, STIFFEST_VOID].map((share) => share * material.young);
    this.c2.set(
      this.c2.map((c2, cell) => adaptedYeoh(c2, strains[cell] / yeoh.strain, least, most)),
    );
  }
}
