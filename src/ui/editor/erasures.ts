// Erasing part of a kept shape leaves a mask of free cells over it, which shows only as that bite.
import { withValue } from '../../core/paths.ts';
import { FREE } from '../../design/passive.ts';
import { cellCount, cellShape, cellSize, numberOf, placeOf, type Vector } from '../../mesh/grid.ts';
import { selectCells } from '../../mesh/regions.ts';
import { isDesign, type DesignProblem, type Problem } from '../../methods/registry.ts';
import { passiveCells } from '../../problem/selection.ts';

/** Maps the cells of each erasure from the entry `first` of `keep` on. One that is left with none goes. */
function mapErasures(
  problem: Problem,
  first: number,
  map: (cells: number[], under: DesignProblem['keep']) => number[],
): Problem {
  if (!isDesign(problem)) return problem;
  const { domain } = problem;
  const keep = problem.keep.slice(0, first);
  for (const entry of problem.keep.slice(first)) {
    const cells = entry.as === 'free' && entry.at.mask ? selectCells(domain, entry.at) : undefined;
    const mapped = cells && map(cells, keep);
    if (!mapped || mapped.join() === cells.join()) keep.push(entry);
    else if (mapped.length > 0) {
      const data = new Array<number>(cellCount(domain)).fill(0);
      for (const cell of mapped) data[cell] = 1;
      keep.push({ ...entry, at: { mask: { shape: cellShape(domain), data } } });
    }
  }
  return withValue(problem, ['keep'], keep);
}

/** Drops what no longer erases anything, since it could be neither seen nor picked. */
export function withoutIdleErasures(problem: Problem, first: number): Problem {
  return mapErasures(problem, first, (cells, under) => {
    const passive = passiveCells({ domain: problem.domain, keep: under }, false);
    return cells.filter((cell) => passive[cell] !== FREE);
  });
}

/** Shifts the bites in the shape at `index` of `keep`, before that shape is itself moved as far. */
export function withErasuresShifted(problem: Problem, index: number, shift: Vector): Problem {
  if (!isDesign(problem)) return problem;
  const { domain } = problem;
  const inside = new Set(selectCells(domain, problem.keep[index].at));
  const steps = cellSize(domain).map((side, axis) => Math.round((shift[axis] || 0) / side));
  return mapErasures(problem, index + 1, (cells) =>
    cells.flatMap((cell) => {
      if (!inside.has(cell)) return cell;
      const place = placeOf(domain.cells, cell).map((each, axis) => each + steps[axis]);
      const within = place.every((each, axis) => each >= 0 && each < domain.cells[axis]);
      return within ? numberOf(domain.cells, place) : [];
    }),
  );
}
