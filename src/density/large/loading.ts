import type { PassiveCells } from '../../design/passive.ts';
import type { Spring } from '../../fem/assembly/solid.ts';
import { conditionsOf } from '../../problem/conditions.ts';
import { gridNodes } from '../../problem/discretization.ts';
import { groundSprings } from '../../problem/large-deformation.ts';
import { passiveCells } from '../../problem/selection.ts';
import type { LargeProblem } from './schema.ts';

/** How a body is held and loaded. The vectors have all its unknowns. */
export interface Loading {
  passive: PassiveCells;
  fixed: Uint8Array;
  springs: Spring[];
  load: Float64Array;
  /** The l of the objective lᵀu: the load, or minus the output's direction. */
  probe: Float64Array;
  /** The l of each displacement limit. */
  probes?: Float64Array[];
}

/** The sum of the loads' sizes. The load's work over this is its travel. */
export function totalForce({ loads, loadFactor }: LargeProblem): number {
  return loadFactor * loads.reduce((sum, { force }) => sum + Math.hypot(...force), 0);
}

export function planeLoading(problem: LargeProblem): Loading {
  const { fixed, loads, output, probes, springs } = conditionsOf(problem, gridNodes(problem));
  const load = loads[0].map((force) => problem.loadFactor * force);
  const passive = passiveCells(problem);
  return {
    passive,
    fixed,
    springs: springs ? groundSprings(springs) : [],
    load,
    probe: output ?? load,
    probes,
  };
}
