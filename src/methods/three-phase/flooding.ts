// Which cells are wet: the paper's dryness m, here as the pressure that reaches each cell.
import { InputError } from '../../core/errors.ts';
import type { PassiveCells } from '../../design/passive.ts';
import { cornerOffsets, forEachCell, type Grid } from '../../mesh/grid.ts';
import { cellsAround, flood } from '../../mesh/pieces.ts';
import { noWallCanPart, pressureNodes, requireTwoSides } from '../../problem/pressure.ts';
import { nameOf, nodesOf } from '../../problem/selection.ts';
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
  /** The fixed fluid alone: the passive void that a pressure reaches. */
  readonly fixed: Wetting;
  private readonly pressure: number;
  /** The cells from which the fluid spreads. */
  private readonly sources: number[];
  private readonly ventCells: number[];

  constructor(
    private readonly problem: ThreePhaseProblem,
    passive: PassiveCells,
  ) {
    const { domain } = problem;
    const nodes = pressureNodes(problem);
    requireTwoSides(nodes);
    const levels = [...new Set(nodes.given.filter(Boolean))];
    if (levels.length > 1)
      throw new InputError(
        'Flooding knows only wet and dry, so it takes one pressure. Make them all alike, or use darcy or level-set.',
        ['pressures', 0],
      );
    [this.pressure] = levels;
    this.shores = shoresOf(domain, nodes.given);
    const cellsAt = (pressure: number): number[] =>
      [...nodes.given.keys()]
        .filter((node) => nodes.given[node] === pressure)
        .flatMap((node) => cellsAround(domain, node));
    this.ventCells = [...cellsAt(0), ...nodes.vented.flatMap((node) => cellsAround(domain, node))];
    this.sources = [
      ...this.shores.map(({ cell }) => cell),
      ...cellsAt(this.pressure).filter((cell) => passive[cell] === 0),
    ];
    const standing = new Set(this.sources);
    problem.pressures.forEach(({ at, pressure }, index) => {
      const path = ['pressures', index];
      const cells = nodesOf(domain, at, path).flatMap((node) => cellsAround(domain, node));
      if (pressure === 0 || cells.some((cell) => standing.has(cell))) return;
      throw new InputError(
        `The fluid has nowhere to stand. Draw ${nameOf(path).toLowerCase()} along an edge of the domain, or put it into kept void.`,
        path,
      );
    });
    this.fixed = this.through((cell) => passive[cell] === 0);
    if (this.fixed.leaks) throw noWallCanPart();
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
    const pressure = new Float64Array(flood(this.problem.domain, this.sources, passes));
    for (let e = 0; e < pressure.length; e++) pressure[e] &&= this.pressure;
    return { pressure, leaks: this.ventCells.some((cell) => pressure[cell] !== 0) };
  }
}
