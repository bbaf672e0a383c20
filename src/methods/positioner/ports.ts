// The two actuators and the output, as springs and loads on the grid.
import { InputError, type Path } from '../../core/errors.ts';
import type { PassiveCells } from '../../design/passive.ts';
import type { Spring } from '../../fem/assembly/solid.ts';
import { nodeCount, nodePosition, type Vector } from '../../mesh/grid.ts';
import type { Region } from '../../mesh/regions.ts';
import { distance, perpendicular, plus, unit } from '../../mesh/vectors.ts';
import { nameOf } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { fixedUnknowns, loadVector, nodalLoad, type NodalLoad } from '../../problem/structure.ts';
import type { PositionerProblem } from './schema.ts';

/** A guide's stiffness across its stroke, over that of the solid plate. It stands for rollers at any angle; a stiffer one would magnify rounding. */
const ROLLER = 100;

export interface Ports {
  fixed: Uint8Array;
  springs: Spring[];
  /** The weights l for which lᵀu is each input's travel, and the output's in x and in y. */
  inputs: Float64Array[];
  outputs: Float64Array[];
  /** On the stage, with each actuator at a share of its stroke from −1 to 1. */
  loadAt(shares: Vector): Float64Array;
}

function springOn({ unknowns, forces }: NodalLoad, stiffness: number): Spring {
  return { unknowns, weights: forces, stiffness };
}

/** Each actuator is the spring K_pea + K_in, and the force K_pea x_nom. Its middle node runs on rollers. */
export function portsOf(problem: PositionerProblem, passive: PassiveCells): Ports {
  const { domain, material, actuator, inputs, output, outputSpring, supports } = problem;
  const port = (at: Region, direction: Vector, path: Path): NodalLoad =>
    nodalLoad(problem, { at, force: unit(direction), spread: 'uniform' }, path);

  function middleOf({ nodes }: NodalLoad): Vector {
    const points = nodes.map((node) => nodePosition(domain, node));
    const centre = points.reduce((sum, point) => plus(sum, point, 1 / points.length), [0, 0]);
    const gap = (point: Vector): number => distance(point, centre);
    return points.reduce((best, point) => (gap(point) < (1 - 1e-9) * gap(best) ? point : best));
  }

  const pushes = inputs.map(({ at, direction }, index) => {
    const path = ['inputs', index];
    if (Math.hypot(...direction) > 0) return port(at, direction, path);
    throw new InputError(`${nameOf(path)} has no direction. Give it one, such as [1, 0].`, path);
  });
  const rollers = pushes.map((push, index) =>
    port({ point: middleOf(push) }, perpendicular(inputs[index].direction), push.path),
  );
  if (rollers[0].nodes[0] === rollers[1].nodes[0])
    throw new InputError('The two inputs are in one place. Move them apart.', pushes[1].path);
  const probes = [0, 1].map((axis) => port(output.at, [1 - axis, axis], ['output']));

  const fixed =
    supports.length > 0 ? fixedUnknowns(problem) : new Uint8Array(2 * nodeCount(domain));
  const held = fixed.slice();
  for (const { unknowns } of rollers) for (const unknown of unknowns) held[unknown] = 1;
  requireHeld(domain, held, passive, [...pushes, ...probes]);

  const [first, second] = pushes.map((push) => loadVector([push], fixed));
  const blocked = actuator.stiffness * actuator.stroke;
  return {
    fixed,
    springs: [
      ...pushes.map((push) => springOn(push, actuator.stiffness + actuator.guide)),
      ...rollers.map((roller) => springOn(roller, ROLLER * material.young * domain.thickness)),
      ...probes.map((probe) => springOn(probe, outputSpring)),
    ],
    inputs: [first, second],
    outputs: probes.map((probe) => loadVector([probe], fixed)),
    loadAt: ([a, b]) => first.map((weight, i) => blocked * (a * weight + b * second[i])),
  };
}
