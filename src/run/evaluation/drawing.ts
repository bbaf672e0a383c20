// What a design of solid and void may and must contain.
import { FREE, type PassiveCells } from '../../design/passive.ts';
import { tiedPassive, tiedCells } from '../../design/symmetry.ts';
import { cellCount, isSpatial } from '../../mesh/grid.ts';
import { chartOf, isDesign, tablesOf, viewsOf, type Problem } from '../../methods/registry.ts';
import { passiveCells } from '../../problem/selection.ts';
import { isOnMesh } from '../../views/layers.ts';

/** An evaluation counts cells, so the design's cells must be the grid's, and all alike. */
export function canBeEvaluated(problem: Problem): boolean {
  return isDesign(problem) && !chartOf(problem) && !viewsOf(problem).every(isOnMesh);
}

/** Whether a flat drawing of solid and void is a whole answer to the problem. */
export function canBeDrawn(problem: Problem): boolean {
  const isFlat = !isSpatial(problem.domain) && !tablesOf(problem).design;
  return isFlat && canBeEvaluated(problem) && 'volumeFraction' in problem;
}

/** The most solid cells. Nothing where the volume is what is minimized, or has no limit. */
export function budgetOf(problem: Problem): number | undefined {
  if (!('volumeFraction' in problem) || ('minimize' in problem && problem.minimize === 'volume'))
    return undefined;
  return Math.round(problem.volumeFraction * cellCount(problem.domain));
}

/** The passive cells, with their mirror images and repeats. */
export function fixedCells(problem: Problem): PassiveCells {
  const [passive, ties] = [passiveCells(problem, false), tiedCells(problem)];
  return (ties && tiedPassive(ties, passive)) ?? passive;
}

/** A density cut at one half, with the passive cells enforced. */
export function solidCells(problem: Problem, density: ArrayLike<number>): Uint8Array {
  return Uint8Array.from(fixedCells(problem), (state, cell) =>
    state === FREE ? Number(density[cell] >= 0.5) : state,
  );
}

/** Sets cells of a drawing in place, each with its images, as far as the budget allows. */
export function brushFor(
  problem: Problem,
): (drawing: Float32Array, cells: number[], density: 0 | 1) => void {
  const [fixed, ties] = [fixedCells(problem), tiedCells(problem)];
  const budget = budgetOf(problem) ?? Infinity;
  const groups: number[][] = [];
  ties?.forEach((leader, cell) => (groups[leader] ??= []).push(cell));

  return (drawing, cells, density) => {
    let left = budget - drawing.reduce((sum, cell) => sum + cell, 0);
    for (const cell of cells) {
      if (fixed[cell] !== FREE || drawing[cell] === density) continue;
      const group = ties ? groups[ties[cell]] : [cell];
      if (density === 1 && group.length > left) continue;
      left -= group.length;
      for (const each of group) drawing[each] = density;
    }
  };
}
