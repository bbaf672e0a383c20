import { dot, largestSize } from '../../core/numbers.ts';
import { withChanges, type Changes } from '../../core/paths.ts';
import { seeded } from '../../core/random.ts';
import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { ANALYSIS, knownMiss } from '../../evidence/known-miss.ts';
import { metric, objectiveAt, ratio, type Reading } from '../../evidence/readings.ts';
import { bounded, HOLDS, near, toLastDigit, WIDEST, within } from '../../evidence/targets.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { cellCount } from '../../mesh/grid.ts';
import { box } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import { TwoScaleResponse, type Pair } from './response.ts';
import { cellGrid, schema } from './schema.ts';

const cantilever = presets['multiscale-cantilever'];
const paperSize = { 'domain.cells': [100, 50], 'transient.steps': 100 };

/** Some work on a problem, with a density on both scales. */
function on<Value>(
  preset: object,
  changes: Changes,
  density: () => number,
  work: (response: TwoScaleResponse, densities: Pair) => Value,
): Value {
  const problem = schema.parse(withChanges(preset, changes));
  const [layout, cell] = [problem.domain, cellGrid(problem)].map((grid) =>
    new Float64Array(cellCount(grid)).map(density),
  );
  return Workspace.lend((workspace) =>
    work(new TwoScaleResponse(problem, workspace), [layout, cell]),
  );
}

/** The density is given with its floor. */
const evenCantilever = (density: number, changes: Changes): number =>
  on(
    cantilever,
    { 'cell.resolution': 4, ...changes },
    () => (density - 1e-3) / 0.999,
    (response, densities) => response.evaluate(densities, 3).value,
  );

/** Of the struck beam, on a random design: an adjoint's derivative along a random direction, over that of central differences. */
function gradientError(adjoint: 'discrete' | 'continuous'): number {
  const random = seeded(1);
  const changes = { 'domain.cells': [24, 4], 'cell.resolution': 6 };
  return on(
    presets['multiscale-beam'],
    changes,
    () => 0.2 + 0.7 * random(),
    (response, densities) => {
      const derivatives = response.evaluate(densities, 3).derivatives(adjoint);
      const ways = densities.map((field) => field.map(random));
      const at = (step: number): number => {
        const [layout, cell] = densities.map((field, k) =>
          field.map((value, e) => value + step * ways[k][e]),
        );
        return response.evaluate([layout, cell], 3).value;
      };
      return Math.abs(
        (dot(derivatives[0], ways[0]) + dot(derivatives[1], ways[1])) /
          ((at(1e-5) - at(-1e-5)) / 2e-5) -
          1,
      );
    },
  );
}

/** Of the grey cantilever: the continuous adjoint's largest error in a cell of the layout, over that cell's exact derivative. */
const peakError = (): number =>
  on(
    cantilever,
    { ...paperSize, 'cell.resolution': 4 },
    () => 0.5,
    (response, densities) => {
      const transient = response.evaluate(densities, 3);
      const [[exact], [rough]] = [
        transient.derivatives('discrete'),
        transient.derivatives('continuous'),
      ];
      return largestSize(rough.map((derivative, e) => derivative / exact[e] - 1));
    },
  );

const PAPER = published('Jiang, Zhang, Teng and Chen (2023)').inferred;

const SLOW_PULSE = {
  'domain.cells': [8, 2],
  'material.poisson': 0,
  'transient.duration': 5,
  'loads.0': { at: box(8, 0, 8, 4), force: [1000, 0] },
};
const AT_50_HZ = { 'transient.duration': 0.1, 'continuation.penalty': true };

const latticeBy = (adjoint: string): Reading =>
  objectiveAt(withChanges(presets['multiscale-lattice'], { 'transient.adjoint': adjoint }));

export const checks: Check[] = [
  closedForm('A bar in tension').check(
    'Solid bar under a slow pulse: N / 2 times its static compliance',
    within((25 * 1000 ** 2 * 8) / (2e11 * 4 * 0.01), 1e-5),
    () => evenCantilever(1, SLOW_PULSE),
  ),
  REGRESSION.inferred.check('Solid cantilever, 100 × 50', toLastDigit(1.05107), () =>
    evenCantilever(1, paperSize),
  ),
  REGRESSION.inferred.check('The same at a density of ½ on both scales', toLastDigit(47.915), () =>
    evenCantilever(0.5, paperSize),
  ),
  closedForm('Central differences').check(
    'Struck beam: error of the discrete adjoint',
    near(0, 2e-7),
    () => gradientError('discrete'),
  ),
  PAPER.check(
    'The continuous adjoint’s error is over a hundred times that',
    HOLDS,
    () => gradientError('continuous') > 100 * gradientError('discrete'),
  ),
  {
    ...REGRESSION.inferred.slow.check(
      'Cantilever from a faint seed: objective, which is no worse than our prototype’s by optimality criteria',
      bounded({ least: 5, most: 6.96 }),
      objectiveAt(cantilever),
    ),
    kind: 'regression',
  },
  ...['volume', 'cellVolume'].map((name) =>
    PAPER.slow.check(
      `Cantilever: ${name}, under a limit of 0.5`,
      bounded({ least: 0.49, most: 0.5005 }),
      metric(cantilever, name),
    ),
  ),
  PAPER.slow.check(
    'A pulse of 0.01 s draws more material to the free end than one of 0.05 s',
    HOLDS,
    (solve) => solve(presets['multiscale-pulse']).metrics.centre > solve(cantilever).metrics.centre,
  ),
  PAPER.at('table 2').check(
    'Cantilever: the continuous adjoint’s peak error',
    within(0.136, WIDEST),
    peakError,
    knownMiss(
      'Ours is taken cell by cell, on the paper’s mesh and steps, for an even grey. The paper does not say at which design it measures, and a cell whose slope is near zero can give any value.',
      0.013838,
      ANALYSIS,
    ),
  ),
  PAPER.at('table 2').slow.check(
    'Cantilever: the optimum by the continuous adjoint, over that by the discrete one',
    within(1.71 / 1.12, 0.1),
    ratio(latticeBy('continuous'), latticeBy('discrete')),
    knownMiss(
      'Under this smooth load our two adjoints differ by far less than 1 % of the largest slope, so they find the same design. The paper’s discrete adjoint is itself off by 1.8 %, which points to an error in its gradients that we do not share.',
      1,
    ),
  ),
  PAPER.check(
    'The support at 50 Hz has an optimum, with a positive objective',
    HOLDS,
    (solve) => solve(withChanges(presets['multiscale-support'], AT_50_HZ)).objective > 0,
    knownMiss(
      'The optimizer tunes the body until it moves against the load, and the objective passes zero. A rising penalty, either seed of the cell, and a start from the design for 12.5 Hz all end so; from that start it bows the legs until they resonate. The paper must have stayed in a local optimum, but does not give its start or its move limit.',
      0,
    ),
  ),
];
