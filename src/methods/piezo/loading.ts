// What holds and what drives the body. A node's unknowns are its two displacements and its potential.
import { InputError } from '../../core/errors.ts';
import type { PassiveCells } from '../../design/passive.ts';
import { uniformShares } from '../../fem/elements/spread.ts';
import { nodeCount } from '../../mesh/grid.ts';
import { cellsAround, labelPieces } from '../../mesh/pieces.ts';
import { nameOf, nodesOf } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { fixedUnknowns, loadsByCase, loadVector } from '../../problem/structure.ts';
import type { PiezoProblem } from './schema.ts';

export interface Loading {
  fixed: Uint8Array;
  /** Each on all unknowns, with zeros where the other acts. */
  forces: Float64Array;
  charges: Float64Array;
}

function nodalCharges(
  problem: PiezoProblem,
  passive: PassiveCells,
  grounded: Set<number>,
): Float64Array {
  const { domain, charges, chargeFactor } = problem;
  const labels = labelPieces(domain, (cell) => passive[cell] !== 0);
  const piecesAt = (node: number): number[] =>
    cellsAround(domain, node).map((cell) => labels[cell]);
  const earthed = new Set([...grounded].flatMap(piecesAt).filter((piece) => piece >= 0));
  const nodal = new Float64Array(nodeCount(domain));
  charges.forEach(({ at, charge }, index) => {
    const path = ['charges', index];
    const nodes = nodesOf(domain, at, path);
    if (nodes.every((node) => grounded.has(node)))
      throw new InputError(
        `${nameOf(path)} lies wholly on a ground, which drains it. Move it.`,
        path,
      );
    if (!nodes.every((node) => piecesAt(node).some((piece) => earthed.has(piece))))
      throw new InputError(
        `Kept void cuts ${nameOf(path).toLowerCase()} off from the ground. Move it, or erase that void.`,
        path,
      );
    uniformShares(domain, nodes).forEach((share, k) => {
      if (!grounded.has(nodes[k])) nodal[nodes[k]] += share * charge * chargeFactor;
    });
  });
  return nodal;
}

export function loadingOf(problem: PiezoProblem, passive: PassiveCells): Loading {
  const { domain, grounds } = problem;
  const held = fixedUnknowns(problem);
  if (grounds.length === 0)
    throw new InputError('There is no ground, so the potential has no zero. Add a ground.', [
      'grounds',
    ]);
  const grounded = new Set(grounds.flatMap(({ at }, k) => nodesOf(domain, at, ['grounds', k])));
  const charges = nodalCharges(problem, passive, grounded);
  const chargeAlone = problem.loads.length === 0 && charges.some((charge) => charge !== 0);
  const loads = chargeAlone ? [] : loadsByCase(problem).flat();
  requireHeld(domain, held, passive, loads);
  const forces = chargeAlone ? [] : loadVector(loads, held);

  const joined = (inPlane: ArrayLike<number>, electric: (node: number) => number): Float64Array =>
    new Float64Array(3 * nodeCount(domain)).map((_, k) => {
      const node = Math.floor(k / 3);
      return k % 3 === 2 ? electric(node) : (inPlane[k - node] ?? 0);
    });
  return {
    fixed: Uint8Array.from(joined(held, (node) => Number(grounded.has(node)))),
    forces: joined(forces, () => 0),
    charges: joined([], (node) => charges[node]),
  };
}
