import { largestSize } from '../../core/numbers.ts';
import { designSpace, type DesignSpace } from '../../density/design-space.ts';
import { joinedSpace } from '../../density/joined-space.ts';
import { NO_FEATURES } from '../../density/keys/features.ts';
import type { DensityModel } from '../../density/model.ts';
import { seededCell } from '../../density/periodic.ts';
import type { Settings } from '../../density/settings.ts';
import { FREE } from '../../design/passive.ts';
import { difference, concatenate } from '../../linalg/dense.ts';
import type { Field } from '../../mesh/field.ts';
import { cellCount, isSpatial } from '../../mesh/grid.ts';
import { annotated, type RunContext } from '../../optimize/frame.ts';
import { gridCells } from '../../problem/cells.ts';
import { passiveCells } from '../../problem/selection.ts';
import { describeScales } from './description.ts';
import { designTable, readTable } from './design-table.ts';
import { PAST_RESONANCE, tieWarnings } from './faults.ts';
import { TwoScaleResponse, type Pair } from './response.ts';
import { cellGrid, type MultiscaleProblem } from './schema.ts';

const LAYOUT_ALONE =
  'Only the layout was given, so its cell is the grey one that a run starts from.';

/** The start's hole takes this share of the cell's void. */
const HOLE_SHARE = 0.6;

function startingCell(problem: MultiscaleProblem): Float64Array {
  const { volumeFraction } = problem.cell;
  const grid = cellGrid(problem);
  if (problem.cell.start === 'faint')
    return seededCell(grid, Math.min(1, 1.04 * volumeFraction), volumeFraction / 2, 1 / 6);
  const hole = HOLE_SHARE * (1 - volumeFraction);
  const radius = isSpatial(grid) ? Math.cbrt((0.75 * hole) / Math.PI) : Math.sqrt(hole / Math.PI);
  return seededCell(grid, volumeFraction / (1 - hole), 0, radius);
}

/** The largest difference, over the largest exact derivative. */
function errorOf(exact: Float64Array, other: Float64Array): number {
  return largestSize(difference(exact, other)) / largestSize(exact) || 0;
}

/** After Jiang, Zhang, Teng and Chen: the layout and its one periodic cell, improved side by side, each with a volume of its own. */
export function twoScaleModel(problem: MultiscaleProblem, { workspace }: RunContext): DensityModel {
  const { domain, cell, transient } = problem;
  const response = new TwoScaleResponse(problem, workspace);
  const grid = cellGrid(problem);
  const layout = gridCells(domain, passiveCells(problem), workspace);
  const unitCell = gridCells(grid, new Int8Array(cellCount(grid)).fill(FREE), workspace);
  const [count, total] = [cellCount(domain), cellCount(domain) + cellCount(grid)];
  const pairOf = (values: Float64Array): Pair => [
    values.subarray(0, count),
    values.subarray(count),
  ];
  const partsOf = (design?: Field<ArrayLike<number>>): ReturnType<typeof readTable> =>
    readTable(design, grid.cells.length);

  /** The cell is mirrored as the layout is. The other design maps are the layout's alone. */
  function bothScales(ofLayout: DesignSpace, settings: Settings): DesignSpace {
    const ofCell = designSpace(
      {
        ...settings,
        ...NO_FEATURES,
        symmetry: settings.symmetry,
        domain: { ...domain, ...grid },
        volumeFraction: cell.volumeFraction,
        filter: { type: 'density', radius: cell.radius, periodic: true },
      },
      { cells: unitCell, seed: startingCell(problem) },
    );
    return joinedSpace(ofLayout, ofCell, {
      // A start that is only a density gives the layout, and the cell begins afresh.
      startFrom(start) {
        const starts = partsOf(start?.design)?.map(({ design }) => ({
          design,
          warm: start?.warm ?? true,
        })) ?? [start];
        return concatenate(ofLayout.startFrom(starts[0]), ofCell.startFrom(starts.at(1)));
      },
      toField: (x, density) => designTable([domain, grid], pairOf(x), pairOf(density)),
    });
  }

  function densityOf(
    density: Field<ArrayLike<number>>,
    design?: Field<ArrayLike<number>>,
  ): Float64Array {
    const given = partsOf(design)?.[1].density;
    return concatenate(
      layout.fromField(density),
      given ? unitCell.fromField(given) : startingCell(problem),
    );
  }

  return {
    cells: layout,
    solver: response.body.solver,
    criteria: { ratioFloor: 1e-10 },
    probes: response.probes,
    expectsSymmetry: true,
    volumeLimits: [
      { cells: layout, fraction: problem.volumeFraction, variables: [0, count] },
      { cells: unitCell, fraction: cell.volumeFraction, variables: [count, total], offset: count },
    ],
    space: bothScales,
    densityOf,
    solve(density, penalty) {
      const motion = response.evaluate(pairOf(density), penalty);
      const exact = motion.derivatives('discrete');
      const used = transient.adjoint === 'discrete' ? exact : motion.derivatives('continuous');
      const cases = motion.history.map(({ u }) => u);
      const hopeless = motion.value < 0;
      return {
        objectives: () => [{ value: motion.value, gradient: concatenate(...used) }],
        state: {
          cases,
          series: true,
          workOf: () => 0,
          pullback(seeds) {
            const probes = cases.map((u, step) => seeds[step]?.probe ?? u.map(() => 0));
            return concatenate(...motion.derivatives('discrete', probes));
          },
        },
        describe(shown) {
          const { metrics, fields } = describeScales(response, motion, pairOf(shown));
          const gradientError = Math.max(...used.map((each, k) => errorOf(exact[k], each)));
          return { metrics: { ...metrics, gradientError }, fields };
        },
        hopeless,
        fault: () => (hopeless ? PAST_RESONANCE : undefined),
      };
    },
    decorate(frame, given) {
      const { outcome, fields } = frame;
      if (given) {
        const parts = partsOf(given.design);
        const densities = pairOf(densityOf(given.density, given.design));
        const designs =
          parts?.map(({ design }, k) => [layout, unitCell][k].fromField(design)) ?? densities;
        const design = (): Field => designTable([domain, grid], designs, densities);
        return annotated(frame, { fields: { design }, warnings: parts ? [] : [LAYOUT_ALONE] });
      }
      const density = outcome && outcome !== 'infeasible' && fields.density?.().data;
      return density ? annotated(frame, { warnings: tieWarnings(problem, density) }) : frame;
    },
  };
}
