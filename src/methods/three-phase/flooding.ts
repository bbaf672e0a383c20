// Which cells are wet: the paper's dryness m, here as the pressure that reaches each cell.
import { InputError } from '../../core/errors.ts';
import type { KeptCells } from '../../design/kept.ts';
import { cornerOffsets, forEachCell, type Grid } from '../../mesh/grid.ts';
import { cellsAround, flood } from '../../mesh/pieces.ts';
import { pressureNodes, requireTwoSides } from '../../model/pressure.ts';
import type { ThreePhaseProblem } from './schema.ts';

/** A side of a cell on the domain's edge, with fixed fluid outside it. */
export interface Shore {
  cell: number;
  /** Anticlockwise from the bottom, so that it runs from this corner to the next. */
  side: number;
  pressure: number;
}

export interface Wetting {
  /** Of the fluid in each cell: 0 where it is dry. */
  pressure: Float64Array;
  /** Whether the fluid has reached a vent. */
  leaks: boolean;
}

function shoresOf(domain: Grid, given: Float64Array): Shore[] {
  const [columns, rows] = domain.cells;
  const corners = cornerOffsets(domain);
  const shores: Shore[] = [];
  forEachCell(domain, (cell, first) => {
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    [row === 0, column === columns - 1, row === rows - 1, column === 0].forEach((outer, side) => {
      const pressure = (given[first + corners[side]] + given[first + corners[(side + 1) % 4]]) / 2;
      if (outer && pressure) shores.push({ cell, side, pressure });
    });
  });
  return shores;
}

export class Flooding {
  readonly shores: Shore[];
  /** The fixed fluid alone: the kept void that a pressure reaches. */
  readonly fixed: Wetting;
  /** The cells from which each pressure spreads, the weakest first. */
  private readonly sources: [pressure: number, cells: number[]][];
  private readonly ventCells: number[];

  constructor(
    private readonly problem: ThreePhaseProblem,
    kept: KeptCells,
  ) {
    const { domain } = problem;
    const nodes = pressureNodes(problem);
    requireTwoSides(nodes);
    this.shores = shoresOf(domain, nodes.given);
    this.ventCells = nodes.vented.flatMap((node) => cellsAround(domain, node));

    const sources = new Map<number, number[]>();
    const add = (pressure: number, ...cells: number[]): unknown =>
      sources.get(pressure)?.push(...cells) ?? sources.set(pressure, cells);
    for (const { cell, pressure } of this.shores) add(pressure, cell);
    nodes.given.forEach((pressure, node) => {
      if (pressure) add(pressure, ...cellsAround(domain, node).filter((cell) => kept[cell] === 0));
    });
    this.sources = [...sources].sort(([a], [b]) => Math.abs(a) - Math.abs(b));
    if (this.sources.every(([, cells]) => cells.length === 0))
      throw new InputError(
        'The fluid has nowhere to stand. Draw a pressure along an edge of the domain, or put it into kept void.',
        ['pressures', 0],
      );
    this.fixed = this.through((cell) => kept[cell] === 0);
    if (this.fixed.leaks)
      throw new InputError(
        'Kept void joins a pressure to a vent, so no wall can part them. Move one of them, or free some void.',
        ['vents'],
      );
  }

  over(density: Float64Array, threshold = this.problem.flooding.threshold): Wetting {
    return this.through((cell) => density[cell] < threshold);
  }

  /** The flood at the highest threshold that the design holds, and at worst the fixed fluid. */
  held(density: Float64Array): Wetting {
    for (let { threshold } = this.problem.flooding; threshold > 0.02; threshold *= 0.9) {
      const wetting = this.over(density, threshold);
      if (!wetting.leaks) return wetting;
    }
    return this.fixed;
  }

  private through(passes: (cell: number) => boolean): Wetting {
    const { domain } = this.problem;
    const pressure = new Float64Array(domain.cells[0] * domain.cells[1]);
    for (const [value, cells] of this.sources)
      flood(domain, cells, passes).forEach((wet, cell) => wet && (pressure[cell] = value));
    return { pressure, leaks: this.ventCells.some((cell) => pressure[cell] !== 0) };
  }
}
