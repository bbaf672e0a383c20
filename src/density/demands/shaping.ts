// From design variables to the densities that are analysed: tied, filtered, moulded, projected and printed.
import { InputError } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { chain, identity, type Operation } from '../../core/operation.ts';
import { drawFilter, drawLines, drawnPassive } from '../../design/draw.ts';
import type { GradientSmoother } from '../../design/filters.ts';
import { holdPassive, type PassiveCells } from '../../design/passive.ts';
import { overhangFilter, printingOrder, SQUARE_ENOUGH } from '../../design/overhang.ts';
import { tiedPassive, tiedMean } from '../../design/symmetry.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { AXES, cellSize } from '../../mesh/grid.ts';
import { tiedCells } from '../../problem/ties.ts';
import type { Physics } from '../physics.ts';
import { regularize } from '../regularization.ts';
import { HEADINGS } from './making.ts';
import { axisOf, type DemandingProblem } from './settings.ts';
import type { Limit } from './study.ts';

/** With these thresholds, members and gaps are at least as wide as the filter's radius (Wang, Lazarov and Sigmund 2011). */
const THRESHOLDS = { eroded: 0.75, dilated: 0.25 };

export type Variant = keyof typeof THRESHOLDS | 'nominal';

export interface Shaping {
  passive: PassiveCells;
  warnings: string[];
  smoothGradient: GradientSmoother;
  densityMap(beta: number | undefined, variant: Variant): Operation;
  /** That the printer can reach passive solid, with its derivatives by the design. */
  footing?(beta: number | undefined): (design: Float64Array) => Limit;
}

function refuse(path: string, cause: string): never {
  throw new InputError(`${cause} Move one of the kept regions, or drop this option.`, [path]);
}

/** Mirrors, bays and a constant section. These need nothing more than the classic loop has. */
export function tiesFor(
  problem: DemandingProblem,
  passive: PassiveCells,
): Pick<Physics, 'passive' | 'mirror'> & { warnings: string[] } {
  const { domain, repeat } = problem;
  const { bays = 1, along } = repeat;
  const ties = tiedCells(problem);
  if (!ties) return { passive, warnings: [] };
  const count = domain.cells[AXES.indexOf(along)];
  const uneven = `${count} cells do not divide into ${bays} bays, so the bays are alike only to within a cell.`;
  return {
    passive:
      tiedPassive(ties, passive) ??
      refuse(
        'keep',
        'Kept solid has its image in kept void, so the design cannot be mirrored, repeated or extruded so.',
      ),
    mirror: tiedMean(ties),
    warnings: count % bays === 0 ? [] : [uneven],
  };
}

/** The 8-norm of 2 (1 − ξ) over passive solid. Below 1, no cell of it is printed at less than ½. */
function footingOf(toPrinted: Operation, passive: PassiveCells): (design: Float64Array) => Limit {
  return (design) => {
    const printed = toPrinted(design);
    const lacks = printed.value.map((value, e) =>
      passive[e] === 1 ? 2 * Math.max(0, 1 - value) : 0,
    );
    const ratio = lacks.reduce((sum, lack) => sum + lack ** 8, 1e-30) ** (1 / 8);
    const loose = lacks.filter((lack) => lack >= 1).length;
    return {
      name: 'footing',
      value: ratio / 0.95,
      gradient: printed.pullback(lacks.map((lack) => (-2 * (lack / ratio) ** 7) / 0.95)).slice(),
      failure: () =>
        `Not all kept solid can be printed: ${loose} cells of it have nothing under them.`,
    };
  };
}

export function shapingOf(
  problem: DemandingProblem,
  workspace: Workspace,
  given: PassiveCells,
): Shaping {
  const { domain, draw, overhang } = problem;
  const tied = tiesFor(problem, given);
  const lines = draw === 'none' ? undefined : drawLines(domain, ...axisOf(draw));
  const passive = lines
    ? (drawnPassive(lines, tied.passive) ??
      refuse('draw', 'Kept void lies behind kept solid, so the mould cannot come out.'))
    : tied.passive;
  const mould = lines ? drawFilter(lines, passive.length) : identity;
  const { densityMap, smoothGradient } = regularize(
    workspace,
    problem,
    passive,
    tied.mirror,
    mould,
  );
  const blueprint = (beta: number | undefined, variant: Variant): Operation =>
    densityMap(beta, variant === 'nominal' ? undefined : THRESHOLDS[variant]);
  const shaping = { passive, warnings: tied.warnings, smoothGradient, densityMap: blueprint };
  if (overhang === 'none') return shaping;

  const [axis, sign] = HEADINGS[overhang];
  const sides = cellSize(domain);
  if (Math.max(...sides) > SQUARE_ENOUGH * sides[axis])
    throw new InputError(
      `Cells are ${formatNumber(Math.max(...sides) / sides[axis], 3)} times as wide as a layer is high, so nothing could lean at all. Make them square.`,
      ['domain', 'cells'],
    );
  const order = printingOrder(domain, { axis, sign });
  const printed = (beta: number | undefined, variant: Variant): Operation =>
    chain(
      blueprint(beta, variant),
      overhangFilter(
        order,
        beta && beta < problem.projection.beta ? Math.min(0.5, 0.125 * beta) : 0.5,
      ),
    );
  return {
    ...shaping,
    densityMap: (beta, variant) => chain(printed(beta, variant), holdPassive(passive)),
    footing: passive.includes(1)
      ? (beta) => footingOf(printed(beta, 'nominal'), passive)
      : undefined,
  };
}
