import { FREE } from '../../design/passive.ts';
import { cellShape, cellSize, placeOf, type Grid, type Vector } from '../../mesh/grid.ts';
import { boundsOf, selectCells } from '../../mesh/regions.ts';
import { distanceToSegment, plus } from '../../mesh/vectors.ts';
import { requireDesign, type DesignProblem, type Problem } from '../../methods/registry.ts';
import { passiveCells } from '../../problem/selection.ts';

type Kept = DesignProblem['keep'][number];

/** Never less than a cell, so that a stroke leaves no gaps. */
export function brushRadius(domain: Grid, share: number): number {
  return Math.max(share * Math.sqrt(domain.size[0] * domain.size[1]), ...cellSize(domain));
}

/** The cells that a round brush covers on its way from one point to another. */
export function strokeCells(domain: Grid, from: Vector, to: Vector, radius: number): number[] {
  const [width, height] = cellSize(domain);
  const ends = boundsOf({ box: [from, to] }, domain.size);
  const [lower, upper] = ends.map((end, k) => plus(end, [radius, radius], k ? 1 : -1));
  return selectCells(domain, { box: [lower, upper] }).filter((cell) => {
    const [column, row] = placeOf(domain.cells, cell);
    return distanceToSegment([(column + 0.5) * width, (row + 0.5) * height], from, to) <= radius;
  });
}

/**
 * Paints cells solid, void or free. The paint is the masks at the end of `keep`, one for each
 * colour, and they hold only what differs from the regions under them.
 */
export function paintCells(problem: Problem, cells: number[], colour: Kept['as']): Problem {
  requireDesign(problem);
  const { domain, keep } = problem;
  const shape = cellShape(domain);
  const lastOther = keep.findLastIndex(
    ({ at, outside }) => outside ?? at.mask?.shape.join() !== shape.join(),
  );
  const under = keep.slice(0, lastOther + 1);
  const before = passiveCells({ domain, keep: under }, false);
  const after = passiveCells(problem, false);
  const states = { solid: 1, void: 0, free: FREE };
  for (const cell of cells) after[cell] = states[colour];

  const masks = (['solid', 'void', 'free'] as const).flatMap((as): Kept[] => {
    const data = Array.from(after, (state, cell) =>
      Number(state === states[as] && state !== before[cell]),
    );
    return data.includes(1) ? [{ at: { mask: { shape, data } }, as }] : [];
  });
  // Paint from another resolution goes once none of it shows any more.
  const showing = under.filter(
    ({ at, as }) => !at.mask || selectCells(domain, at).some((cell) => after[cell] === states[as]),
  );
  return { ...problem, keep: [...showing, ...masks] };
}
