import type { PassiveCells } from '../../design/passive.ts';
import type { Spring } from '../../fem/assembly/solid.ts';
import { outputProbe, springDiagonal } from '../../problem/actuation.ts';
import { groundSprings } from '../../problem/large-deformation.ts';
import { passiveCells } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { fixedUnknowns, loadsByCase, loadVector } from '../../problem/structure.ts';
import type { LargeProblem } from './schema.ts';

/** How a body is held and loaded. The vectors have all its unknowns. */
export interface Loading {
  passive: PassiveCells;
  fixed: Uint8Array;
  springs: Spring[];
  load: Float64Array;
  /** The l of the objective lᵀu: the load, or minus the output's direction. */
  probe: Float64Array;
}

/** The sum of the loads' sizes. The load's work over this is its travel. */
export function totalForce({ loads, loadFactor }: LargeProblem): number {
  return loadFactor * loads.reduce((sum, { force }) => sum + Math.hypot(...force), 0);
}

export function planeLoading(problem: LargeProblem): Loading {
  const { domain, output, loadFactor } = problem;
  const passive = passiveCells(problem);
  const fixed = fixedUnknowns(problem);
  const [loads] = loadsByCase(problem);
  const ports = output ? [outputProbe(problem, output)] : [];
  requireHeld(domain, fixed, passive, [...loads, ...ports]);
  const load = loadVector(loads, fixed).map((force) => loadFactor * force);
  const springs = groundSprings(springDiagonal(problem, fixed.length));
  return { passive, fixed, springs, load, probe: output ? loadVector(ports, fixed) : load };
}
