import { closedForm, program, published, type Check } from '../../evidence/check.ts';
import { objectiveAt } from '../../evidence/readings.ts';
import { near, within } from '../../evidence/targets.ts';
import { box, point } from '../../problem/shapes.ts';
import { cantilever, halfBeam, twoLoads } from './presets.ts';
import type { ComplianceInput, ComplianceProblem } from './schema.ts';

type FilterType = ComplianceProblem['filter']['type'];

function filtered(problem: ComplianceInput, type: FilterType, radius: number): ComplianceInput {
  return { ...problem, filter: { type, radius } };
}

const TOP88 = program('top88 (Andreassen et al. 2011) in GNU Octave 7.3');
const PAPER = published('Andreassen et al. 2011, as transcribed in a public literature note');
const EDITED = TOP88.with({ modified: true });

/** The iterations at which the objectives below were printed, besides the last. */
const PRINTED = [1, 2, 5, 10, 20];

function top88(
  name: string,
  problem: object,
  last: number,
  objectives: number[],
  evidence = TOP88,
): Check[] {
  const printed = objectives.map((objective, k) => [PRINTED[k] ?? last, objective] as const);
  return evidence.history(name, problem, Object.fromEntries(printed));
}

const top88Runs = [
  top88(
    'Half beam 60×20, sensitivity filter',
    filtered(halfBeam(60, 20), 'sensitivity', 2.4),
    106,
    [1007.022101, 583.6279441, 331.9158879, 294.6178189, 228.8852917, 216.813663],
  ),
  top88(
    'Half beam 60×20, density filter',
    filtered(halfBeam(60, 20), 'density', 2.4),
    144,
    [1007.022101, 579.2263064, 342.3638599, 306.3466964, 258.6176504, 233.7145728],
  ),
  top88(
    'Half beam 60×20, radius 1.5',
    filtered(halfBeam(60, 20), 'sensitivity', 1.5),
    94,
    [1007.022101, 579.4186935, 322.0470311, 272.8888342, 212.379036, 203.1924576],
  ),
  top88(
    'Half beam 150×50, sensitivity filter',
    filtered(halfBeam(150, 50), 'sensitivity', 6),
    95,
    [1033.044578, 592.2743148, 334.9058419, 297.8117784, 229.8728077, 219.5198786],
  ),
  top88(
    'Half beam 150×50, density filter',
    filtered(halfBeam(150, 50), 'density', 6),
    362,
    [1033.044578, 587.9334203, 344.5115542, 309.7347896, 264.229029, 235.7336521],
    TOP88.slow,
  ),
  top88(
    'Cantilever 160×100',
    filtered(cantilever(160, 100, 0), 'sensitivity', 6),
    57,
    [483.8669057, 270.6992286, 128.7974745, 78.02928534, 62.01333299, 61.42082045],
    EDITED.at('modified for these supports and this load'),
  ),
  top88(
    'Two load cases 60×60',
    filtered(twoLoads(60), 'sensitivity', 2.4),
    28,
    [492.1177602, 283.5613369, 153.9244831, 70.30351444, 65.79784249, 65.34253728],
    EDITED.at('modified for two load cases'),
  ),
];

/** The paper's half beams, with a radius of 4 % of the width. It prints two decimals. */
function publishedBeam(height: number, type: FilterType, expected: number): Check {
  const problem = filtered(halfBeam(3 * height, height), type, (12 * height) / 100);
  const evidence = PAPER.with({
    // The paper is reported to print 16 as the radius of the finest mesh, against its own rule.
    inferred: height === 100,
    slow: height === 100 || (height === 50 && !type.endsWith('sensitivity')),
  });
  const name = `Half beam ${3 * height}×${height}, ${type} filter: compliance`;
  return evidence.check(name, near(expected, 0.005), objectiveAt(problem));
}

const solidSteel = {
  material: { young: 210e9, poisson: 0.3 },
  volumeFraction: 1,
  stop: { maxIterations: 1 },
};

const bar: ComplianceInput = {
  ...solidSteel,
  domain: { cells: [7, 5], size: [2, 0.1], thickness: 0.01 },
  supports: [
    { at: box(0, 0, 0, 0.1), fix: ['x'] },
    { at: point(0, 0), fix: ['y'] },
  ],
  loads: [{ at: box(2, 0, 2, 0.1), force: [1e4, 0] }],
};
const barCompliance = (1e4 ** 2 * 2) / (210e9 * 0.1 * 0.01);

const beam: ComplianceInput = {
  ...bar,
  domain: { cells: [400, 20], size: [2, 0.1], thickness: 0.01 },
  supports: [{ at: box(0, 0, 0, 0.1), fix: ['x', 'y'] }],
  loads: [{ at: box(2, 0, 2, 0.1), force: [0, -100] }],
};
const TIMOSHENKO = closedForm(
  'Timoshenko beam, F² (L³ / (3 E I) + L / (κ G A)); it is itself an approximation',
);
const bending = 2 ** 3 / (3 * 210e9 * ((0.01 * 0.1 ** 3) / 12));
const shear = 2 / ((5 / 6) * (210e9 / 2.6) * 0.1 * 0.01);
const beamCompliance = 100 ** 2 * (bending + shear);

export const checks: Check[] = [
  closedForm('F² L / (E A)').check(
    'Steel bar in tension: compliance',
    within(barCompliance, 1e-11),
    objectiveAt(bar),
  ),
  TIMOSHENKO.check(
    'Slender steel cantilever: compliance',
    within(beamCompliance, 5e-3),
    objectiveAt(beam),
  ),
  ...top88Runs.flat(),
  publishedBeam(20, 'sensitivity', 216.81),
  publishedBeam(20, 'density', 233.71),
  publishedBeam(50, 'sensitivity', 219.52),
  publishedBeam(50, 'density', 235.73),
  publishedBeam(100, 'sensitivity', 222.29),
  publishedBeam(100, 'density', 238.31),
  publishedBeam(20, 'helmholtz-sensitivity', 218.79),
  publishedBeam(20, 'helmholtz', 237.6),
  publishedBeam(50, 'helmholtz-sensitivity', 217.88),
  publishedBeam(50, 'helmholtz', 235.36),
];
