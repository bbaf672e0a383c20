import { cellShape, cellSize, type Grid, type Vector } from '../../mesh/grid.ts';
import { selectCells } from '../../mesh/regions.ts';
import { distanceToSegment } from '../../mesh/vectors.ts';
import { requireDesign, type DesignProblem, type Problem } from '../../methods/registry.ts';
import { passiveCells } from '../../problem/selection.ts';
import { FREE } from '../../design/passive.ts';

type Kept = DesignProblem['keep'][number];

/** Never less than a cell, so that a stroke leaves no gaps. */
export function brushRadius(domain: Grid, share: number): number {
  return Math.max(share * Math.sqrt(domain.size[0] * domain.size[1]), ...cellSize(domain));
}

/** The cells that a round brush covers on its way from one point to another. */
export function strokeCells(domain: Grid, from: Vector, to: Vector, radius: number): number[] {
  const [width, height] = cellSize(domain);
  const corner = (pick: typeof Math.min, margin: number): Vector => [
    pick(from[0], to[0]) + margin,
    pick(from[1], to[1]) + margin,
  ];
  const [columns] = domain.cells;
  return selectCells(domain, { box: [corner(Math.min, -radius), corner(Math.max, radius)] }).filter(
    (cell) => {
      const centre: Vector = [
        ((cell % columns) + 0.5) * width,
        (Math.floor(cell / columns) + 0.5) * height,
      ];
      return distanceToSegment(centre, from, to) <= radius;
    },
  );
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
