import { withChanges, type Changes } from '../../core/paths.ts';
import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { ANALYSIS, knownMiss } from '../../evidence/known-miss.ts';
import {
  firstIteration,
  metric,
  objectiveAt,
  ratio,
  type Reading,
} from '../../evidence/readings.ts';
import { bounded, PATH, ROUND_OFF, toLastDigit, within } from '../../evidence/targets.ts';
import { EPOXY, PZT_4A, VACUUM } from './ceramics.ts';
import { presets } from './presets.ts';

const beam = presets['piezo-beam'];
const cellWith = (changes: Changes): object =>
  firstIteration(beam, { 'domain.cells': [48, 12], ...changes });

const PAPER = published('Wang, Cen and Cao (2023)').inferred;

/** Each constant as published, the share within which it must be met, and as our prototype has it. */
const SQUARE = {
  e31: [-6.635, 0.006, -6.6177],
  e33: [14.292, 0.006, 14.2764],
  e15: [13.217, 0.006, 13.1535],
  b11: [743.557, 0.02, 734.94],
  b33: [676.708, 0.02, 665.85],
};

/** Across layers, σᵧᵧ and Dᵧ are the same in both, so the inverses of their 2 × 2 tables are what is averaged. */
function acrossLayers(): Record<string, number> {
  const inverse = ([c, e, b]: number[]): number[] =>
    [b, -e, c].map((entry) => entry / (c * b - e * e));
  const [soft, hard] = [EPOXY, PZT_4A].map(({ young, poisson, e33, b33 }) =>
    inverse([(young * (1 - poisson)) / ((1 + poisson) * (1 - 2 * poisson)), e33, -VACUUM * b33]),
  );
  const [c22, e33, b] = inverse(soft.map((entry, k) => 0.25 * entry + 0.75 * hard[k]));
  return { c22, e33, b33: -b / VACUUM };
}

const layers = cellWith({
  cell: { shape: 'layers', inclusion: 0.25, resolution: 8 },
  'material.inclusion': EPOXY,
});
const square = cellWith({ 'cell.resolution': 64 });
const resolved = withChanges(beam, { 'cell.resolved': true });

/** The cell is all but isotropic, with λ = C₁₂ and μ = C₃₃. */
const youngInGigapascals: Reading = (solve) => {
  const { c12: lambda, c33: mu } = solve(square).metrics;
  return (mu * (3 * lambda + 2 * mu)) / (lambda + mu) / 1e9;
};

/** Of the even beam: homogenized, and resolved. */
const WORKS = { mechanicalWork: [1408.76, 1407.99], electricalWork: [1696.8, 1707.7] };

export const checks: Check[] = [
  ...Object.entries(acrossLayers()).map(([name, value]) =>
    closedForm('Layers in series').check(
      `Layers of ceramic and epoxy: ${name}`,
      within(value, name === 'e33' ? 1e-11 : ROUND_OFF),
      metric(layers, name),
    ),
  ),
  ...Object.entries(SQUARE).flatMap(([name, [printed, share, prototype]]) => [
    PAPER.check(`Square inclusion: ${name}`, within(printed, share), metric(square, name)),
    REGRESSION.inferred.check(
      `Square inclusion: ${name}`,
      toLastDigit(prototype),
      metric(square, name),
    ),
  ]),
  PAPER.check(
    'Square inclusion: Young’s modulus, GPa',
    within(72, 0.02),
    youngInGigapascals,
    knownMiss(
      'Any mixture of 72 and 76 GPa lies between them, and the quarter that fits the table’s other five constants gives 75. The printed value is that of the inclusion alone, and seems to be copied from its column.',
      74.983,
      ANALYSIS,
    ),
  ),
  ...Object.entries(WORKS).flatMap(([name, works]) => [
    REGRESSION.inferred.check(
      `Even beam: ${name}`,
      toLastDigit(works[0]),
      metric(firstIteration(beam), name),
    ),
    REGRESSION.inferred.check(
      `Even beam, resolved: ${name}`,
      toLastDigit(works[1]),
      metric(firstIteration(resolved), name),
    ),
  ]),
  REGRESSION.inferred.slow.check(
    'Beam: J₊ after 50 iterations',
    within(387.5, PATH),
    objectiveAt(beam),
  ),
  PAPER.slow.check(
    'Beam: J₊ of the resolved design over that of the homogenized one',
    bounded({ least: 0.99, most: 1.01 }),
    ratio(objectiveAt(resolved), objectiveAt(beam)),
  ),
];
