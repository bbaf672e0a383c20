import { referenceChecks, type Check, type ReferenceRun } from '../../evidence/check.ts';
import { box, point } from '../../problem/shapes.ts';
import { cantilever, halfBeam, twoLoads } from './presets.ts';
import type { ComplianceInput, ComplianceProblem } from './schema.ts';

type FilterType = ComplianceProblem['filter']['type'];

function filtered(problem: ComplianceInput, type: FilterType, radius: number): ComplianceInput {
  return { ...problem, filter: { type, radius } };
}

const TOP88 = 'top88 (Andreassen et al. 2011) in GNU Octave 7.3';

const top88Runs: (Omit<ReferenceRun, 'source'> & { source?: string })[] = [
  {
    name: 'Half beam 60×20, sensitivity filter',
    problem: filtered(halfBeam(60, 20), 'sensitivity', 2.4),
    objectives: {
      1: 1007.022101,
      2: 583.6279441,
      5: 331.9158879,
      10: 294.6178189,
      20: 228.8852917,
      106: 216.813663,
    },
  },
  {
    name: 'Half beam 60×20, density filter',
    problem: filtered(halfBeam(60, 20), 'density', 2.4),
    objectives: {
      1: 1007.022101,
      2: 579.2263064,
      5: 342.3638599,
      10: 306.3466964,
      20: 258.6176504,
      144: 233.7145728,
    },
  },
  {
    name: 'Half beam 60×20, radius 1.5',
    problem: filtered(halfBeam(60, 20), 'sensitivity', 1.5),
    objectives: {
      1: 1007.022101,
      2: 579.4186935,
      5: 322.0470311,
      10: 272.8888342,
      20: 212.379036,
      94: 203.1924576,
    },
  },
  {
    name: 'Half beam 150×50, sensitivity filter',
    problem: filtered(halfBeam(150, 50), 'sensitivity', 6),
    objectives: {
      1: 1033.044578,
      2: 592.2743148,
      5: 334.9058419,
      10: 297.8117784,
      20: 229.8728077,
      95: 219.5198786,
    },
  },
  {
    name: 'Half beam 150×50, density filter',
    slow: true,
    problem: filtered(halfBeam(150, 50), 'density', 6),
    objectives: {
      1: 1033.044578,
      2: 587.9334203,
      5: 344.5115542,
      10: 309.7347896,
      20: 264.229029,
      362: 235.7336521,
    },
  },
  {
    name: 'Cantilever 160×100',
    source: `${TOP88}, modified for these supports and this load`,
    modified: true,
    problem: filtered(cantilever(160, 100, 0), 'sensitivity', 6),
    objectives: {
      1: 483.8669057,
      2: 270.6992286,
      5: 128.7974745,
      10: 78.02928534,
      20: 62.01333299,
      57: 61.42082045,
    },
  },
  {
    name: 'Two load cases 60×60',
    source: `${TOP88}, modified for two load cases`,
    modified: true,
    problem: filtered(twoLoads(60), 'sensitivity', 2.4),
    objectives: {
      1: 492.1177602,
      2: 283.5613369,
      5: 153.9244831,
      10: 70.30351444,
      20: 65.79784249,
      28: 65.34253728,
    },
  },
];

/** The paper's half beams, with a radius of 4 % of the width. It prints two decimals. */
function publishedBeam(height: number, type: FilterType, expected: number): Check {
  const problem = filtered(halfBeam(3 * height, height), type, (12 * height) / 100);
  return {
    name: `Half beam ${3 * height}×${height}, ${type} filter: compliance`,
    kind: 'published',
    source: 'Andreassen et al. 2011, as transcribed in a public literature note',
    // The paper is reported to print 16 as the radius of the finest mesh, against its own rule.
    inferred: height === 100,
    expected,
    tolerance: 0.005,
    slow: height === 100 || (height === 50 && !type.endsWith('sensitivity')),
    compute: async (solve) => (await solve(problem)).objective,
  };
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
const bending = 2 ** 3 / (3 * 210e9 * ((0.01 * 0.1 ** 3) / 12));
const shear = 2 / ((5 / 6) * (210e9 / 2.6) * 0.1 * 0.01);
const beamCompliance = 100 ** 2 * (bending + shear);

export const checks: Check[] = [
  {
    name: 'Steel bar in tension: compliance',
    kind: 'closed-form',
    source: 'F² L / (E A)',
    inferred: false,
    expected: barCompliance,
    tolerance: 1e-11 * barCompliance,
    compute: async (solve) => (await solve(bar)).objective,
  },
  {
    name: 'Slender steel cantilever: compliance',
    kind: 'closed-form',
    source: 'Timoshenko beam, F² (L³ / (3 E I) + L / (κ G A)); it is itself an approximation',
    inferred: false,
    expected: beamCompliance,
    tolerance: 5e-3 * beamCompliance,
    compute: async (solve) => (await solve(beam)).objective,
  },
  ...top88Runs.flatMap((run) => referenceChecks({ source: TOP88, ...run })),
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
