import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { metric, objectiveAt } from '../../evidence/readings.ts';
import { bounded, HOLDS, near, within } from '../../evidence/targets.ts';
import { box, point } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { PorousInput } from './schema.ts';

const [usual, sponge, pNorm, paper] = ['cantilever', 'sponge', 'p-norm', 'paper'].map(
  (name) => presets[`porous-${name}`],
);
const PAPER = published('Long et al. (2021)').inferred;

const limited = (fraction: number, radius: number): PorousInput => ({
  ...usual,
  localVolume: { fraction, radius },
});

/** With no penalty and an even stress, the best bar is as dense as it may be, everywhere. */
const bar: PorousInput = {
  method: 'porous',
  domain: { cells: [16, 8] },
  supports: [
    { at: box(0, 0, 0, 8), fix: ['x'] },
    { at: point(0, 0), fix: ['y'] },
  ],
  loads: [{ at: box(16, 0, 16, 8), force: [1, 0] }],
  penalty: 1,
  projection: { beta: 1 },
  stop: { change: 0, stall: 0, maxIterations: 200 },
};

/** Between these radii the edge cuts some discs, which then let a bar hold a little more than φ. */
const closedForms = Object.entries({ 'one cell': 0.5, 'the whole bar': 20 }).map(
  ([reach, radius]) =>
    closedForm('F² L / (φ E H)').check(
      `Pulled bar whose discs hold ${reach}: compliance`,
      within(5, 0.005),
      objectiveAt({ ...bar, localVolume: { fraction: 0.4, radius, margin: 0 } }),
    ),
);

/** The claim that each problem ends stiffer than the one before it. */
function stiffening(name: string, place: string, problems: PorousInput[]): Check {
  return PAPER.at(`Fig. ${place}`).slow.check(name, HOLDS, (solve) =>
    problems
      .slice(1)
      .every((problem, k) => solve(problem).objective < solve(problems[k]).objective),
  );
}

export const checks: Check[] = [
  ...closedForms,
  REGRESSION.inferred.check(
    'Porous cantilever: compliance',
    within(85.9, 0.04),
    objectiveAt(usual),
  ),
  REGRESSION.inferred.check(
    'Porous cantilever: volume',
    near(0.45, 0.003),
    metric(usual, 'volume'),
  ),
  REGRESSION.inferred.slow.check(
    'Cantilever with no local limit: compliance',
    within(67.26, 0.03),
    objectiveAt(limited(1, 6)),
  ),
  PAPER.at('Fig. 8a').slow.check(
    'Cantilever, 400 × 200: compliance',
    within(90.231, 0.05),
    objectiveAt(paper),
  ),
  PAPER.at('Fig. 8a').slow.check(
    'Cantilever, 400 × 200: volume',
    near(0.451, 0.005),
    metric(paper, 'volume'),
  ),
  PAPER.at('Fig. 8a').slow.check(
    'Cantilever, 400 × 200: largest local volume',
    near(0.597, 0.003),
    metric(paper, 'largestLocalVolume'),
  ),
  PAPER.at('Fig. 2a, which has 400 × 200 cells').slow.check(
    'Sponge: volume',
    near(0.546, 0.02),
    metric(sponge, 'volume'),
  ),
  PAPER.at('Fig. 3b').check(
    'Porous cantilever: grey',
    bounded({ most: 0.03 }),
    metric(usual, 'greyness'),
  ),
  PAPER.at('Fig. 3').check(
    'Porous cantilever: share of the cells over their limit',
    bounded({ most: 0 }),
    metric(usual, 'overLimit'),
  ),
  PAPER.at('Fig. 3, which has over 80 %').slow.check(
    'Sponge: share of the cells with a local volume of 0.5 to 0.6',
    bounded({ least: 0.7 }),
    metric(sponge, 'nearLimit'),
  ),
  PAPER.at('Fig. 2d, which has 0.779').slow.check(
    'The p-norm’s largest local volume, which passes the limit',
    bounded({ least: 0.7 }),
    metric(pNorm, 'largestLocalVolume'),
  ),
  stiffening('The p-norm’s design is the stiffer', '2', [sponge, pNorm]),
  stiffening('More material is stiffer', '4', [{ ...usual, volumeFraction: 0.35 }, usual, sponge]),
  stiffening(
    'A higher local limit is stiffer',
    '6',
    [0.55, 0.65, 0.75].map((fraction) => limited(fraction, 6)),
  ),
  stiffening('A wider disc is stiffer', '6', [limited(0.55, 6), limited(0.55, 12)]),
];
