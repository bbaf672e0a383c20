// The mass of a design, lumped at its nodes: for its weight, and for its vibrations.
import type { Differentiable } from '../core/operation.ts';
import { massShare } from '../design/interpolation.ts';
import { combine } from '../linalg/dense.ts';
import type { Response } from '../optimize/formulation.ts';
import type { Cells } from '../problem/cells.ts';
import { spreadOver } from '../problem/conditions.ts';
import type { Geometry, Nodes } from '../problem/discretization.ts';
import type { NodalLoad } from '../problem/structure.ts';
import type { Features } from './keys/features.ts';

export type Massive = Pick<Partial<Features>, 'masses'> & { material: { density?: number } };

/**
 * Below this density the mass falls faster than linearly: for weight as fast as the stiffness, so that faint grey
 * does not sag without bound; for vibration faster, so that void has no slow modes of its own.
 */
const KNEES = { weight: 0.25, vibration: 0.15 };

/** Each as a force of its size. */
export function pointMasses({ masses = [] }: Massive, nodes: Nodes): NodalLoad[] {
  return masses.map(({ at, mass }, index) => spreadOver(nodes, at, [mass], ['masses', index]));
}

function shareOf(
  purpose: keyof typeof KNEES,
  cells: Cells,
  density: Float64Array,
  penalty: number,
): Differentiable {
  const order = purpose === 'weight' ? Math.max(1, penalty - 1) : penalty + 2;
  return massShare(cells.volumes.length, order, KNEES[purpose])(density);
}

/**
 * From the density to a value at each dof: its node's mass times the factor of its component, and 0 where it is held.
 * With factors of 1 that is the diagonal of M, and with (0, −g) the weight.
 */
export function lumpedMass(
  problem: Massive,
  mesh: Geometry,
  purpose: keyof typeof KNEES,
  factors: number[],
  fixed: Uint8Array,
): (density: Float64Array, penalty: number) => Differentiable {
  const { cellStart, cellNodes } = mesh.gradients().connectivity;
  const { volumes } = mesh.cells;
  const solid = ((problem.material.density ?? 1) * mesh.volume) / volumes.length;
  const atNode = volumes.map((size, e) => (solid * size) / (cellStart[e + 1] - cellStart[e]));
  const ofDof = Float64Array.from(fixed, (held, dof) => (held ? 0 : factors[dof % factors.length]));
  const carried = new Float64Array(mesh.nodeCount);
  for (const { nodes, forces } of pointMasses(problem, mesh))
    nodes.forEach((node, k) => (carried[node] += forces[k]));

  return (density, penalty) => {
    const share = shareOf(purpose, mesh.cells, density, penalty);
    const masses = carried.slice();
    for (let e = 0; e < volumes.length; e++)
      for (let a = cellStart[e]; a < cellStart[e + 1]; a++)
        masses[cellNodes[a]] += atNode[e] * share.value[e];

    function pullback(byDof: Float64Array): Float64Array {
      const [byNode, byShare] = [new Float64Array(masses.length), new Float64Array(volumes.length)];
      for (let dof = 0; dof < ofDof.length; dof++)
        byNode[Math.floor(dof / factors.length)] += ofDof[dof] * byDof[dof];
      for (let e = 0; e < volumes.length; e++)
        for (let a = cellStart[e]; a < cellStart[e + 1]; a++)
          byShare[e] += atNode[e] * byNode[cellNodes[a]];
      return share.pullback(byShare);
    }
    const value = ofDof.map((factor, dof) => factor * masses[Math.floor(dof / factors.length)]);
    return { value, pullback };
  };
}

/** The mean share of weight. Faint grey adds to the volume, but not to this. */
export function meanMass(cells: Cells, density: Float64Array, penalty: number): Response {
  const { value, pullback } = shareOf('weight', cells, density, penalty);
  const gradient = new Float64Array(density.length);
  gradient.set(pullback(combine([1 / value.length, cells.volumes])));
  return { value: cells.mean(value), gradient };
}
