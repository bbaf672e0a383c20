import {
  bounded,
  HOLDS,
  metric,
  objectiveAt,
  REGRESSION,
  within,
  type Check,
} from '../../evidence/check.ts';
import { box, point } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { PorousInput } from './schema.ts';

const [usual, sponge, pNorm, paper] = ['cantilever', 'sponge', 'p-norm', 'paper'].map(
  (name) => presets[`porous-${name}`],
);
const PAPER = 'Long et al. (2021)';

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
const closedForms: Check[] = Object.entries({ 'one cell': 0.5, 'the whole bar': 20 }).map(
  ([reach, radius]) => ({
    name: `Pulled bar whose discs hold ${reach}: compliance`,
    kind: 'closed-form',
    source: 'F² L / (φ E H)',
    inferred: false,
    ...within(5, 0.005),
    compute: objectiveAt({ ...bar, localVolume: { fraction: 0.4, radius, margin: 0 } }),
  }),
);

const regressions: Check[] = [
  { name: 'Porous cantilever: compliance', ...within(85.9, 0.04), compute: objectiveAt(usual) },
  {
    name: 'Porous cantilever: volume',
    expected: 0.45,
    tolerance: 0.003,
    compute: metric(usual, 'volume'),
  },
  {
    name: 'Cantilever with no local limit: compliance',
    ...within(67.26, 0.03),
    slow: true,
    compute: objectiveAt(limited(1, 6)),
  },
].map((check) => ({
  ...check,
  ...REGRESSION,
  inferred: true,
}));

const published: Check[] = [
  {
    name: 'Cantilever, 400 × 200: compliance',
    source: `${PAPER}, Fig. 8a`,
    ...within(90.231, 0.05),
    compute: objectiveAt(paper),
  },
  {
    name: 'Cantilever, 400 × 200: volume',
    source: `${PAPER}, Fig. 8a`,
    expected: 0.451,
    tolerance: 0.005,
    compute: metric(paper, 'volume'),
  },
  {
    name: 'Cantilever, 400 × 200: largest local volume',
    source: `${PAPER}, Fig. 8a`,
    expected: 0.597,
    tolerance: 0.003,
    compute: metric(paper, 'largestLocalVolume'),
  },
  {
    name: 'Sponge: volume',
    source: `${PAPER}, Fig. 2a, which has 400 × 200 cells`,
    expected: 0.546,
    tolerance: 0.02,
    compute: metric(sponge, 'volume'),
  },
].map((check) => ({ ...check, kind: 'published', inferred: true, slow: true }));

/** Each problem ends stiffer than the one before it. */
function stiffening(...problems: PorousInput[]): Check['compute'] {
  return async (solve) => {
    const values: number[] = [];
    for (const problem of problems) values.push((await solve(problem)).objective ?? NaN);
    return Number(values.slice(1).every((value, k) => value < values[k]));
  };
}

const claims: Check[] = [
  {
    name: 'Porous cantilever: grey',
    source: `${PAPER}, Fig. 3b`,
    ...bounded({ most: 0.03 }),
    slow: false,
    compute: metric(usual, 'greyness'),
  },
  {
    name: 'Porous cantilever: share of the cells over their limit',
    source: `${PAPER}, Fig. 3`,
    ...bounded({ most: 0 }),
    slow: false,
    compute: metric(usual, 'overLimit'),
  },
  {
    name: 'Sponge: share of the cells with a local volume of 0.5 to 0.6',
    source: `${PAPER}, Fig. 3, which has over 80 %`,
    ...bounded({ least: 0.7 }),
    compute: metric(sponge, 'nearLimit'),
  },
  {
    name: 'The p-norm’s largest local volume, which passes the limit',
    source: `${PAPER}, Fig. 2d, which has 0.779`,
    ...bounded({ least: 0.7 }),
    compute: metric(pNorm, 'largestLocalVolume'),
  },
  {
    name: 'The p-norm’s design is the stiffer',
    source: `${PAPER}, Fig. 2`,
    compute: stiffening(sponge, pNorm),
  },
  {
    name: 'More material is stiffer',
    source: `${PAPER}, Fig. 4`,
    compute: stiffening({ ...usual, volumeFraction: 0.35 }, usual, sponge),
  },
  {
    name: 'A higher local limit is stiffer',
    source: `${PAPER}, Fig. 6`,
    compute: stiffening(limited(0.55, 6), limited(0.65, 6), limited(0.75, 6)),
  },
  {
    name: 'A wider disc is stiffer',
    source: `${PAPER}, Fig. 6`,
    compute: stiffening(limited(0.55, 6), limited(0.55, 12)),
  },
].map((check) => ({ ...HOLDS, inferred: true, slow: true, ...check }));

export const checks: Check[] = [...closedForms, ...regressions, ...published, ...claims];
