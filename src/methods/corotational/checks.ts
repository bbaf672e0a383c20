import { withChanges } from '../../core/paths.ts';
import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { knownMiss } from '../../evidence/known-miss.ts';
import { firstIteration, metric, objectiveAt, type Reading } from '../../evidence/readings.ts';
import { bounded, toLastDigit, within } from '../../evidence/targets.ts';
import { box } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { CorotationalInput } from './schema.ts';

const paper = presets['corotational-paper'];
const plate = presets['corotational-plate'];
const beam = presets['corotational-beam'];
const inverter = presets['corotational-inverter'];

/** With the paper's filter and its rising penalty, in place of our projection. */
const paperInverter = withChanges(inverter, {
  projection: {},
  'filter.radius': 20 / 3,
  penalty: 6,
  continuation: { penalty: true, from: 3, step: 0.25, every: 50 },
  stop: { maxIterations: 1000 },
});

const paperBeam = withChanges(beam, {
  'domain.cells': [120, 80],
  'filter.radius': 0.025,
  stop: { maxIterations: 100 },
});

const linear = (problem: CorotationalInput): CorotationalInput => ({
  ...problem,
  analysis: 'linear',
});

/** The objective of one problem's design under another's analysis. */
function crossEvaluated(designed: object, analysed: object, factor = 1): Reading {
  return (solve, analyse) =>
    analyse(analysed, solve(designed).density, ({ objective }) => factor * objective);
}

/** One analysis of a body that is all solid. */
const solid = (problem: CorotationalInput): CorotationalInput =>
  firstIteration(problem, { volumeFraction: 1 });

/** P L² / EI = 1. Bilinear cells are about 3 % too stiff for it. */
const elastica = solid({
  method: 'corotational',
  domain: { cells: [200, 4] },
  material: { poisson: 0 },
  supports: [{ at: box(0, 0, 0, 4), fix: ['x', 'y'] }],
  loads: [{ at: box(200, 0, 200, 4), force: [0, -(4 ** 3) / 12 / 200 ** 2] }],
});

/** The same as a strip of shells, one wide and 20 long. */
const strip = solid({
  method: 'corotational',
  element: 'shell',
  domain: { cells: [20, 1], thickness: 0.1 },
  material: { poisson: 0 },
  // The line of symmetry clamps it.
  supports: [['x'] as const, ['y', 'z'] as const].map((fix) => ({
    at: box(0, 0, 0, 1),
    fix: [...fix],
  })),
  loads: [{ at: box(20, 0, 20, 1), force: [0, 0, -(0.1 ** 3) / 12 / 20 ** 2] }],
});

const PLATE_RIGIDITY = (2e11 * 0.003 ** 3) / (12 * (1 - 1 / 9));

const PAPER = published('Dunning (2020)').inferred.slow;

const STIFFER_PLATE =
  'Both of our values by linear theory are about 0.56 of the paper’s. It is not the layout: the even and the tapered cross that the paper describes give 37 and 29, and its mesh and filter change the optimum by only 2 %. A load or a thickness that fits would raise the true work, which we meet, by 47 % or over 6 %. Clamped edges are stiffer still, and lines of symmetry that are free to turn give 139 and 155. Our solid plate meets Navier’s series. The paper may give fᵀu, which is twice the work, but ours would then be 10 to 14 % too high.';

export const checks: Check[] = [
  closedForm('The elastica, by elliptic integrals').check(
    'Elastica of shells: the tip’s sag over the length',
    within(0.3017, 0.002),
    metric(strip, 'inputTravel', 1 / 20),
  ),
  closedForm('Navier’s series, 0.0116 P a² / D').check(
    'Solid plate by linear theory: the centre’s sag, m',
    within((0.0116 * 800 * 2 ** 2) / PLATE_RIGIDITY, 0.005),
    metric(solid({ ...plate, analysis: 'linear', objective: 'end' }), 'inputTravel'),
  ),
  REGRESSION.inferred.check(
    'Elastica of rectangles: the tip’s sag over the length',
    toLastDigit(0.2942),
    metric(elastica, 'inputTravel', 1 / 200),
  ),
  REGRESSION.inferred.check(
    'Solid cantilever: end compliance, J',
    toLastDigit(18_312.9),
    objectiveAt(solid(paper)),
  ),
  REGRESSION.inferred.check(
    'Uniform cantilever: end compliance, J',
    toLastDigit(92_537.7),
    objectiveAt(firstIteration(paper)),
  ),
  PAPER.at('Table 2').check(
    'Cantilever: end compliance, J',
    within(26_810, 0.03),
    objectiveAt(paper),
  ),
  PAPER.at('Table 2').check(
    'Cantilever by the symmetrized tangent: end compliance, J',
    within(26_770, 0.03),
    objectiveAt({ ...paper, tangent: { equilibrium: 'symmetrized', adjoint: 'symmetrized' } }),
  ),
  PAPER.at('Table 2').check(
    'Cantilever by the simple tangent’s gradient, after the paper’s 90 iterations: end compliance, J',
    within(27_370, 0.03),
    objectiveAt({ ...paper, tangent: { adjoint: 'simple' }, stop: { maxIterations: 90 } }),
  ),
  PAPER.at('Table 3').check(
    'Whole beam on the paper’s mesh, started from the preset’s design: end compliance, J',
    within(15_500, 0.1),
    (solve) => 2 * solve(paperBeam, solve(beam).design).objective,
  ),
  PAPER.at('Table 4').check(
    'Inverter: output travel, µm',
    within(25.49, 0.06),
    metric(inverter, 'outputDisplacement'),
  ),
  PAPER.at('Section 4.3').check(
    'Inverter: input travel in µm, under a limit of 5',
    bounded({ least: 4.95, most: 5.005 }),
    metric(inverter, 'inputTravel'),
  ),
  PAPER.at('Table 4').check(
    'Inverter with the paper’s filter and rising penalty: output travel, µm',
    within(25.49, 0.06),
    metric(paperInverter, 'outputDisplacement'),
  ),
  PAPER.at('Section 4.3').check(
    'The same designed by linear theory: its true output travel, µm',
    within(10.35, 0.06),
    crossEvaluated(linear(paperInverter), paperInverter, -1),
    knownMiss(
      'Our linear design locks too, but later. With our projection it travels about as far. Where it locks depends on the slant of its last arm, and so on the local optimum and on the clamp, whose length is our guess.',
      13.99,
    ),
  ),
  PAPER.at('Table 5').check(
    'Quarter plate: complementary work, J',
    within(1.824, 0.05),
    objectiveAt(plate),
  ),
  PAPER.at('Section 4.4').check(
    'That plate’s work by linear theory, J',
    within(64.29, 0.05),
    crossEvaluated(plate, linear(plate)),
    knownMiss(STIFFER_PLATE, 36.67),
  ),
  PAPER.at('Section 4.4').check(
    'Plate designed by linear theory: its work by that theory, J',
    within(51.49, 0.05),
    objectiveAt(linear(plate)),
    knownMiss(STIFFER_PLATE, 28.42),
  ),
  PAPER.at('Section 4.4').check(
    'Plate designed by linear theory: its true work, J',
    within(2.727, 0.05),
    crossEvaluated(linear(plate), plate),
    knownMiss(
      'Our linear design has a frame along the edges, which is of no use once the plate hangs by its stretching. The paper’s has little material there. The linear optimum hardly fixes this value: a tapered cross is as stiff by linear theory, and has a true work of 1.94.',
      3.375,
    ),
  ),
];
