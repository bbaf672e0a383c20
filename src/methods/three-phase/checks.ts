import {
  HOLDS,
  metric,
  objectiveAt,
  REGRESSION,
  ROUND_OFF,
  within,
  type Check,
} from '../../evidence/check.ts';
import { pressed, vented } from '../../problem/pressure-scenes.ts';
import { box, point } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { ThreePhaseInput } from './schema.ts';

/** A solid block of 6 × 4 on rollers, under a pool. */
const block: ThreePhaseInput = {
  method: 'three-phase',
  domain: { cells: [6, 6] },
  supports: [
    { at: box(0, 0, 6, 0), fix: ['y'] },
    { at: point(0, 0), fix: ['x'] },
  ],
  pressures: pressed(box(0, 6, 6, 6)),
  vents: vented(box(0, 0, 6, 0)),
  keep: [
    { at: box(0, 0, 6, 4), as: 'solid' },
    { at: box(0, 4, 6, 6), as: 'void' },
  ],
  volumeFraction: 1,
  stop: { maxIterations: 1 },
};

const RUNS: [string, number, number][] = [
  ['three-phase-dome', 280548, 13917],
  ['three-phase-snow', 213740, 8854],
];

const closedForms: Check[] = [
  {
    name: 'Block under a pool: compliance',
    source: 'p² W H / E',
    ...within(24, 2e-8),
    compute: objectiveAt(block),
  },
  ...RUNS.map(([name]) => ({
    name: `${presets[name].title}: the resultant of the last loads`,
    source: 'The pressure times the span',
    ...within(-56, ROUND_OFF),
    compute: metric(presets[name], 'forceY'),
  })),
].map((check) => ({ ...check, kind: 'closed-form', inferred: false }));

const regressions: Check[] = RUNS.flatMap(([name, first, last]) => [
  {
    name: `${presets[name].title}: compliance at iteration 1`,
    ...within(first, 1e-4),
    compute: objectiveAt(presets[name], 1),
  },
  {
    name: `${presets[name].title}: compliance at iteration 120`,
    ...within(last, 0.05),
    compute: objectiveAt(presets[name]),
  },
]).map((check) => ({
  ...check,
  ...REGRESSION,
  inferred: true,
}));

const claim: Check = {
  ...HOLDS,
  name: 'The flat cover is stiffer than the deep one',
  source: 'Chen and Kikuchi (2001), Sec. 5.2, which has 20.26 %',
  inferred: true,
  async compute(solve) {
    const flat = await solve(presets['three-phase-cover']);
    const deep = await solve(presets['three-phase-cover-deep']);
    return Number(Number(flat.objective) < Number(deep.objective));
  },
};

export const checks: Check[] = [...closedForms, ...regressions, claim];
