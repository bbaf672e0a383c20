import { withChanges } from '../../core/paths.ts';
import { published, REGRESSION, type Check, type Evidence } from '../../evidence/check.ts';
import { ANALYSIS, knownMiss, type KnownMiss } from '../../evidence/known-miss.ts';
import {
  firstIteration,
  metric,
  objectiveAt,
  ratio,
  type Reading,
} from '../../evidence/readings.ts';
import { bounded, near, PATH, within } from '../../evidence/targets.ts';
import { presets } from './presets.ts';
import type { PhaseFieldInput } from './schema.ts';

const PAPER = published('Dedè, Borden and Hughes (2012)').inferred;
const test = (number: string): Evidence => PAPER.at(`Test ${number}`);

const DROPS = {
  drop: 'energy',
  elasticDrop: 'elastic energy',
  bestElasticDrop: 'elastic energy at its least',
};

function drops(
  name: string,
  evidence: Evidence,
  problem: PhaseFieldInput,
  expected: Partial<Record<keyof typeof DROPS, number>>,
  miss?: KnownMiss,
): Check[] {
  return Object.entries(expected).map(([key, value]) =>
    evidence.check(
      `${name}: drop of the ${DROPS[key as keyof typeof DROPS]}, %`,
      near(value, Math.max(1.5, PATH * value)),
      metric(problem, key),
      miss,
    ),
  );
}

/** γ_E takes one elastic solve. */
const balance = (problem: PhaseFieldInput): Reading => metric(firstIteration(problem), 'balance');

const [cantilever, ring, printed, alpha, paper, beam] = [
  'cantilever',
  'ring',
  'ring-printed',
  'ring-alpha',
  'paper',
  'beam',
].map((name) => presets[`phase-field-${name}`]);

const fitted: PhaseFieldInput = { ...cantilever, interpolation: 'fitted' };

// Each has the paper's λ, on fewer spans that still draw its interface.
const sharperRing = withChanges(ring, { 'domain.cells': [64, 32], meshLength: 0.019635 });
const blurredCantilever = withChanges(fitted, {
  'domain.cells': [80, 40],
  meshLength: 0.00625,
  interfaceWeight: 12,
  elasticWeight: 1,
});

const RING_DROPS = { drop: 51.56, elasticDrop: 77.73, bestElasticDrop: 78.46 };

const SOFT_START =
  'The printed spline gives the even start a stiffness of 0.0340, and the paper’s numbers need 0.0421. ' +
  'A finer mesh does not help; with the fitted curve they are met. The authors likely ran another curve than they print.';

const ringOn = (...cells: number[]): Reading =>
  objectiveAt(withChanges(ring, { 'domain.cells': cells }));

export const checks: Check[] = [
  ...drops('Ring with the fitted interpolation', test('2.2'), ring, RING_DROPS),
  ...drops('The same by generalized-α', test('2.2').slow, alpha, RING_DROPS),
  ...drops('The same with half the interface’s width', test('2.2').slow, sharperRing, {
    drop: 67.93,
    elasticDrop: 83.63,
    bestElasticDrop: 83.79,
  }),
  ...drops('Ring on 80x40 by continuation', test('2.3').slow, paper, {
    drop: 79.87,
    elasticDrop: 88.47,
  }),
  ...drops('Cantilever at λ̄ = 12, fitted', test('1.2').slow, blurredCantilever, {
    elasticDrop: 85.27,
    bestElasticDrop: 86.61,
  }),
  ...drops(
    'Cantilever at λ̄ = 12, fitted',
    test('1.2').slow,
    blurredCantilever,
    { drop: 74.71 },
    knownMiss(
      'It is the same on 112x56 spans, so the mesh is not the cause. Ours ends stiffer than the paper’s, and with a higher energy: ' +
        'the quick stepper likely comes to rest with members that the paper’s flow goes on to lose.',
      71.89,
    ),
  ),
  ...drops(
    'Ring with the printed interpolation, against the paper',
    test('2.2'),
    printed,
    { bestElasticDrop: RING_DROPS.bestElasticDrop },
    knownMiss(SOFT_START, 82.73),
  ),
  ...drops('Ring with the printed interpolation', REGRESSION.inferred, printed, {
    drop: 54.98,
    elasticDrop: 82.27,
    bestElasticDrop: 82.73,
  }),
  REGRESSION.inferred.check(
    'Cantilever with the printed interpolation: γ_E',
    within(1.0086e4, 0.003),
    balance(cantilever),
  ),
  test('1.1').check(
    'Cantilever with the printed interpolation, against the paper: γ_E',
    within(1.247e4, 0.005),
    balance(cantilever),
    knownMiss(SOFT_START, 10094.5, ANALYSIS),
  ),
  test('1.1').check(
    'Cantilever with the interpolation that was fitted to this number: γ_E',
    within(1.247e4, 0.005),
    balance(fitted),
  ),
  test('2.1').check(
    'Ring: γ_E',
    within(7.309e3, 0.02),
    balance(ring),
    knownMiss(
      'Loads along x and y on the outer arc, the inner arc and the free end give from 1,300 to 5,700. ' +
        'γ_E falls with the square of the load, and the drops do not depend on it: the paper’s load is likely 0.55 of ours.',
      2187.36,
      ANALYSIS,
    ),
  ),
  test('4.1').check(
    'Beam: γ_E',
    within(2.04e4, 0.02),
    balance(beam),
    knownMiss(
      'Beam theory confirms our value for the stated sizes and traction, and the fitted interpolation adds only a quarter. ' +
        'As on the ring, the paper’s load is likely smaller than we read it.',
      6795.66,
      ANALYSIS,
    ),
  ),
  test('2.2, which has 0.04 % on finer meshes').slow.check(
    'Ring with λ fixed: the energy on 64x32 spans over that on 48x24',
    bounded({ least: 0.995, most: 1.005 }),
    ratio(ringOn(64, 32), ringOn(48, 24)),
  ),
];
