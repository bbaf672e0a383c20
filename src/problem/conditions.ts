// Supports, loads, ports and springs as vectors on the dofs of any discretization.
import { InputError, type Path } from '../core/errors.ts';
import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { times, unit } from '../mesh/vectors.ts';
import type { Nodes } from './discretization.ts';
import { nameOf, type Site } from './selection.ts';
import {
  fixedUnknowns,
  loadsByCase,
  loadVector,
  sharedLoad,
  type Load,
  type NodalLoad,
  type Support,
} from './structure.ts';

interface Port {
  at: Region;
  direction: Vector;
}

/** Each method has those of these keys that make sense for it. */
export interface Conditioned extends Site {
  supports: Support[];
  loads?: Load[];
  output?: Port;
  springs?: { at: Region; stiffness: Vector }[];
  limits?: { displacement: Port[] };
}

export interface Conditions {
  /** Non-zero at each dof that is held. */
  fixed: Uint8Array;
  /** f in each load case. */
  loads: Float64Array[];
  /** The l for which lᵀu is minus the output's mean displacement along its direction. */
  output?: Float64Array;
  /** For each displacement limit, the l for which lᵀu is that mean itself. */
  probes: Float64Array[];
  /** Their stiffness at each dof, which is shared among the nodes as a force would be. */
  springs?: Float64Array;
}

export function spreadOver(nodes: Nodes, at: Region, force: Vector, path: Path): NodalLoad {
  const { nodes: loaded, shares } = nodes.spread({ at, spread: 'uniform' }, path);
  return sharedLoad(force, loaded, shares, path);
}

function probeAt(nodes: Nodes, { at, direction }: Port, path: Path, sign = 1): NodalLoad {
  if (Math.hypot(...direction) > 0)
    return spreadOver(nodes, at, times(unit(direction), sign), path);
  throw new InputError(`${nameOf(path)} has no direction. Give it one, such as [-1, 0].`, path);
}

/** If a node has more dofs than a direction has numbers, `components` says how many. */
export function limitProbes(
  { limits }: Pick<Conditioned, 'limits'>,
  nodes: Nodes,
  components?: number,
): NodalLoad[] {
  return (limits?.displacement ?? []).map(({ at, direction }, index) => {
    const padded = Array.from(
      { length: components ?? direction.length },
      (_, k) => direction[k] ?? 0,
    );
    return probeAt(nodes, { at, direction: padded }, ['limits', 'displacement', index]);
  });
}

/** If something else loads the body, or it only vibrates, it needs no loads and has one case with f = 0. `carried` must be held too. */
export function conditionsOf(
  problem: Conditioned,
  nodes: Nodes,
  { needsLoads = true, carried = [] }: { needsLoads?: boolean; carried?: NodalLoad[] } = {},
): Conditions {
  const { loads = [], output, springs } = problem;
  const supported = fixedUnknowns(problem, nodes.nodeCount, nodes.select);
  const toNodes = (load: Load, path: Path): NodalLoad => {
    const { nodes: loaded, shares } = nodes.spread(load, path);
    return sharedLoad(load.force, loaded, shares, path);
  };
  const cases = needsLoads || loads.length > 0 ? loadsByCase({ ...problem, loads }, toNodes) : [[]];
  const ports = output ? [probeAt(nodes, output, ['output'], -1)] : [];
  const probes = limitProbes(problem, nodes);
  const fixed = nodes.hold(supported, [...cases.flat(), ...probes, ...carried, ...ports]);

  const diagonal = springs && new Float64Array(fixed.length);
  springs?.forEach(({ at, stiffness }, index) => {
    const { unknowns, forces } = spreadOver(nodes, at, stiffness, ['springs', index]);
    if (diagonal) forces.forEach((share, entry) => (diagonal[unknowns[entry]] += share));
  });
  return {
    fixed,
    output: output && loadVector(ports, fixed),
    loads: cases.map((together) =>
      together.length > 0 ? loadVector(together, fixed) : new Float64Array(fixed.length),
    ),
    probes: probes.map((probe) => loadVector([probe], fixed)),
    springs: diagonal,
  };
}
