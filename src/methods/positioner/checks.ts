import { claim, closedForm, REGRESSION, type Check } from '../../evidence/check.ts';
import { metric, ratio, type Reading } from '../../evidence/readings.ts';
import { bounded, near, PATH, toLastDigit, within } from '../../evidence/targets.ts';
import { presets, STAGE } from './presets.ts';
import { trackingChecks } from './tracking-checks.ts';

const opening = presets['positioner-stage'];

/** An even plate, with next to no output spring. */
function plate(volumeFraction: number, changes = {}): object {
  return { ...STAGE, volumeFraction, outputSpring: 1e-6, stop: { maxIterations: 1 }, ...changes };
}

const PAPER = claim('Hu, Ju and Zhu (2022), with our ports and limits').inferred;
const THEORY = closedForm('Statics of the stage');

function plateChecks(density: number, expected: Record<string, number>): Check[] {
  return Object.entries(expected).map(([name, value]) =>
    REGRESSION.check(
      `Even plate of density ${density}: ${name}`,
      toLastDigit(value),
      metric(plate(density), name),
    ),
  );
}

/** The paper's analysis, with a rubber as soft as the void. */
const NONLINEAR = { analysis: 'nonlinear', pathPoints: 40, yeoh: { c1: 1e-9 } };
const COARSE = { domain: { ...STAGE.domain, cells: [24, 12] }, filter: { radius: 8 } };

const finishedArea =
  (changes: object): Reading =>
  (solve, analyse) =>
    analyse({ ...opening, ...changes }, solve(opening).density, ({ metrics }) => metrics.area);

export const checks: Check[] = [
  PAPER.check(
    'The workspace grows more than twofold',
    bounded({ least: 2 }),
    metric(opening, 'areaGain'),
  ),
  PAPER.check(
    'Amplification, where the built stage has 1.012',
    bounded({ least: 0.8, most: 1.3 }),
    metric(opening, 'amplification'),
  ),
  REGRESSION.check('Stage: gain in area', within(2.57, 0.02), metric(opening, 'areaGain')),
  REGRESSION.check('Stage: area', within(2387e-6, PATH), metric(opening, 'area')),
  ...plateChecks(0.3, { amplification: 0.40417, area: 1454.5e-6, energy: 6.076 }),
  ...plateChecks(1, { amplification: 0.27062, area: 973.9e-6, energy: 100.9 }),
  THEORY.check(
    'A mirrored stage slides by half of each input, less what the guides take',
    near(250 / 250.09 / 2, 3e-11),
    // The area is 4 s² × 2 A₁₁ A₂₁.
    ratio(metric(opening, 'unloadedArea'), metric(opening, 'amplification', 8 * 0.03 ** 2)),
  ),
  THEORY.check(
    'At a small stroke, the polygon of 40 nonlinear states has the area 4 s² |det A|',
    near(1, 1e-5),
    ratio(
      metric(plate(0.3, { ...COARSE, ...NONLINEAR }), 'area'),
      metric(plate(0.3, COARSE), 'unloadedArea'),
    ),
  ),
  THEORY.slow.check(
    'So has the finished stage’s, at 30 µm',
    near(1, 1e-4),
    ratio(finishedArea(NONLINEAR), finishedArea({})),
  ),
  ...trackingChecks,
];
