import { claim, closedForm, REGRESSION, type Check } from '../../evidence/check.ts';
import { metric, objectiveAt } from '../../evidence/readings.ts';
import { HOLDS, ROUND_OFF, within } from '../../evidence/targets.ts';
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

export const checks: Check[] = [
  closedForm('p² W H / E').check(
    'Block under a pool: compliance',
    within(24, 2e-8),
    objectiveAt(block),
  ),
  ...RUNS.map(([name]) =>
    closedForm('The pressure times the span').check(
      `${presets[name].title}: the resultant of the last loads`,
      within(-56, ROUND_OFF),
      metric(presets[name], 'forceY'),
    ),
  ),
  ...RUNS.flatMap(([name, first, last]) => [
    REGRESSION.inferred.check(
      `${presets[name].title}: compliance at iteration 1`,
      within(first, 1e-4),
      objectiveAt(presets[name], 1),
    ),
    REGRESSION.inferred.check(
      `${presets[name].title}: compliance at iteration 120`,
      within(last, 0.05),
      objectiveAt(presets[name]),
    ),
  ]),
  claim('Chen and Kikuchi (2001), Sec. 5.2, which has 20.26 %').inferred.check(
    'The flat cover is stiffer than the deep one',
    HOLDS,
    (solve) =>
      solve(presets['three-phase-cover']).objective <
      solve(presets['three-phase-cover-deep']).objective,
  ),
];
