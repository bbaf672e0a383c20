import type { Operation } from '../../core/operation.ts';
import { tanhProjection } from '../../design/projection.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellCount } from '../../mesh/grid.ts';
import { cellsAround, flood } from '../../mesh/pieces.ts';
import { Potential, type Medium } from '../../physics/potential.ts';
import { pressureNodes, requireTwoSides } from '../../problem/pressure.ts';
import { longestSide, type DarcyProblem } from './schema.ts';

/** The share r of the pressure that is left at the penetration depth. */
const REMAINDER = 0.1;

/** Within less than about a cell, the pressure would change its sign from node to node. */
export function usedDepth({ drainage, domain }: DarcyProblem): number {
  return Math.max(drainage.depth, longestSide(domain));
}

/**
 * Eqs. 2 to 9, from the density to the pressure at the nodes: −∇·(k ∇p) + d p = 0, with
 * k = 1 − (1 − ε) H(ρ) and d = ε (ln r / Δs)² H(ρ). Each has a smooth step H of its own.
 */
export function seepage(problem: DarcyProblem, workspace: Workspace): Operation {
  const { domain, permeability, drainage } = problem;
  const { contrast } = permeability;
  const nodes = pressureNodes(problem);
  requireTwoSides(nodes);
  for (const node of nodes.vented) nodes.given[node] = 0;

  const count = cellCount(domain);
  const potential = new Potential(workspace, domain, nodes.given);
  const sealing = tanhProjection(count, permeability.beta, permeability.eta);
  const draining = tanhProjection(count, drainage.beta, drainage.eta);
  const solidDrainage = drainage.enabled
    ? contrast * (Math.log(REMAINDER) / usedDepth(problem)) ** 2
    : 0;
  const [medium, derivatives] = [0, 1].map((): Medium => ({
    conductivity: new Float64Array(count),
    drainage: new Float64Array(count),
  }));

  return (density) => {
    const [seal, drain] = [sealing(density), draining(density)];
    for (let e = 0; e < count; e++) {
      medium.conductivity[e] = 1 - (1 - contrast) * seal.value[e];
      medium.drainage[e] = solidDrainage * drain.value[e];
    }
    return {
      value: potential.solve(medium),
      pullback(byPressure) {
        potential.pullback(byPressure, derivatives);
        const [gradient, other] = [
          seal.pullback(derivatives.conductivity),
          drain.pullback(derivatives.drainage),
        ];
        for (let e = 0; e < count; e++)
          gradient[e] = solidDrainage * other[e] - (1 - contrast) * gradient[e];
        return gradient;
      },
    };
  };
}

/** Tells whether the fluid finds a way to a vent through the cells that let it pass. */
export function leakTest(problem: DarcyProblem): (passes: (cell: number) => boolean) => boolean {
  const { domain } = problem;
  const { given, vented } = pressureNodes(problem);
  const around = (nodes: number[]): number[] => nodes.flatMap((node) => cellsAround(domain, node));
  const sources = new Set(around([...given.keys()].filter((node) => given[node])));
  // Where a pressure and a vent meet at a corner, they share a cell, and that is no leak.
  const vents = around(vented).filter((cell) => !sources.has(cell));
  return (passes) => {
    const wet = flood(domain, [...sources], passes);
    return vents.some((cell) => wet[cell]);
  };
}
