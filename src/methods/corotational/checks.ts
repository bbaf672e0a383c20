import { withChanges } from '../../core/paths.ts';
import { byLargeDensity } from '../../density/large/method.ts';
import { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import {
  bounded,
  knownMiss,
  metric,
  objectiveAt,
  REGRESSION,
  toLastDigit,
  within,
  type Check,
} from '../../evidence/check.ts';
import { box } from '../../problem/shapes.ts';
import { corotationalModel } from './model.ts';
import { presets } from './presets.ts';
import { schema, type CorotationalInput } from './schema.ts';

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

const { run, analyse } = byLargeDensity(corotationalModel);

type Optimum = { objective: number; density: Field; design: Field };
const optima = new Map<string, Optimum>();

/** For the checks that go on from a design, which `solve` does not give. */
function optimumOf(problem: object, from?: Optimum): Optimum {
  const key = JSON.stringify(problem);
  const start = from && { design: from.design, warm: false };
  const optimum =
    optima.get(key) ??
    Workspace.lend((workspace) => {
      for (const { outcome, objective, fields } of run(schema.parse(problem), { workspace, start }))
        if (outcome && fields.density && fields.design)
          return structuredClone({ objective, density: fields.density(), design: fields.design() });
      throw new Error('The run gave no design.');
    });
  optima.set(key, optimum);
  return optimum;
}

/** The objective of one problem's design under another's analysis. */
function judged(designed: object, judge: object): number {
  const { density } = optimumOf(designed);
  return Workspace.lend((workspace) => analyse(schema.parse(judge), density, workspace).objective);
}

/** One analysis of a body that is all solid. */
const solid = (problem: CorotationalInput): CorotationalInput => ({
  ...problem,
  volumeFraction: 1,
  stop: { maxIterations: 1 },
});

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

const closedForm = (source: string): Pick<Check, 'kind' | 'source' | 'inferred'> => ({
  kind: 'closed-form',
  source,
  inferred: false,
});

const regression = {
  ...REGRESSION,
  inferred: true,
} as const;

const published = (place: string): Pick<Check, 'kind' | 'source' | 'inferred' | 'slow'> => ({
  kind: 'published',
  source: `Dunning (2020), ${place}`,
  inferred: true,
  slow: true,
});

const STIFFER_PLATE =
  'Both of our values by linear theory are about 0.56 of the paper’s. It is not the layout: the even and the tapered cross that the paper describes give 37 and 29, and its mesh and filter change the optimum by only 2 %. A load or a thickness that fits would raise the true work, which we meet, by 47 % or over 6 %. Clamped edges are stiffer still, and lines of symmetry that are free to turn give 139 and 155. Our solid plate meets Navier’s series. The paper may give fᵀu, which is twice the work, but ours would then be 10 to 14 % too high.';

export const checks: Check[] = [
  {
    name: 'Elastica of shells: the tip’s sag over the length',
    ...closedForm('The elastica, by elliptic integrals'),
    ...within(0.3017, 0.002),
    compute: metric(strip, 'inputTravel', 1 / 20),
  },
  {
    name: 'Solid plate by linear theory: the centre’s sag, m',
    ...closedForm('Navier’s series, 0.0116 P a² / D'),
    ...within((0.0116 * 800 * 2 ** 2) / PLATE_RIGIDITY, 0.005),
    compute: metric(solid({ ...plate, analysis: 'linear', objective: 'end' }), 'inputTravel'),
  },
  {
    name: 'Elastica of rectangles: the tip’s sag over the length',
    ...regression,
    ...toLastDigit(0.2942),
    compute: metric(elastica, 'inputTravel', 1 / 200),
  },
  {
    name: 'Solid cantilever: end compliance, J',
    ...regression,
    ...toLastDigit(18_312.9),
    compute: objectiveAt(solid(paper)),
  },
  {
    name: 'Uniform cantilever: end compliance, J',
    ...regression,
    ...toLastDigit(92_537.7),
    compute: objectiveAt({ ...paper, stop: { maxIterations: 1 } }),
  },
  {
    name: 'Cantilever: end compliance, J',
    ...published('Table 2'),
    ...within(26_810, 0.03),
    compute: objectiveAt(paper),
  },
  {
    name: 'Cantilever by the symmetrized tangent: end compliance, J',
    ...published('Table 2'),
    ...within(26_770, 0.03),
    compute: objectiveAt({
      ...paper,
      tangent: { equilibrium: 'symmetrized', adjoint: 'symmetrized' },
    }),
  },
  {
    name: 'Cantilever by the simple tangent’s gradient, after the paper’s 90 iterations: end compliance, J',
    ...published('Table 2'),
    ...within(27_370, 0.03),
    compute: objectiveAt({ ...paper, tangent: { adjoint: 'simple' }, stop: { maxIterations: 90 } }),
  },
  {
    name: 'Whole beam on the paper’s mesh, started from the preset’s design: end compliance, J',
    ...published('Table 3'),
    ...within(15_500, 0.1),
    compute: () => Promise.resolve(2 * optimumOf(paperBeam, optimumOf(beam)).objective),
  },
  {
    name: 'Inverter: output travel, µm',
    ...published('Table 4'),
    ...within(25.49, 0.06),
    compute: metric(inverter, 'outputDisplacement'),
  },
  {
    name: 'Inverter: input travel in µm, under a limit of 5',
    ...published('Section 4.3'),
    ...bounded({ least: 4.95, most: 5.005 }),
    compute: metric(inverter, 'inputTravel'),
  },
  {
    name: 'Inverter with the paper’s filter and rising penalty: output travel, µm',
    ...published('Table 4'),
    ...within(25.49, 0.06),
    compute: metric(paperInverter, 'outputDisplacement'),
  },
  {
    name: 'The same designed by linear theory: its true output travel, µm',
    ...published('Section 4.3'),
    ...within(10.35, 0.06),
    compute: () => Promise.resolve(-judged(linear(paperInverter), paperInverter)),
    ...knownMiss(
      'Our linear design locks too, but later. With our projection it travels about as far. Where it locks depends on the slant of its last arm, and so on the local optimum and on the clamp, whose length is our guess.',
      14.97,
    ),
  },
  {
    name: 'Quarter plate: complementary work, J',
    ...published('Table 5'),
    ...within(1.824, 0.05),
    compute: () => Promise.resolve(optimumOf(plate).objective),
  },
  {
    name: 'That plate’s work by linear theory, J',
    ...published('Section 4.4'),
    ...within(64.29, 0.05),
    compute: () => Promise.resolve(judged(plate, linear(plate))),
    ...knownMiss(STIFFER_PLATE, 36.67),
  },
  {
    name: 'Plate designed by linear theory: its work by that theory, J',
    ...published('Section 4.4'),
    ...within(51.49, 0.05),
    compute: () => Promise.resolve(optimumOf(linear(plate)).objective),
    ...knownMiss(STIFFER_PLATE, 28.42),
  },
  {
    name: 'Plate designed by linear theory: its true work, J',
    ...published('Section 4.4'),
    ...within(2.727, 0.05),
    compute: () => Promise.resolve(judged(linear(plate), plate)),
    ...knownMiss(
      'Our linear design has a frame along the edges, which is of no use once the plate hangs by its stretching. The paper’s has little material there. The linear optimum hardly fixes this value: a tapered cross is as stiff by linear theory, and has a true work of 1.94.',
      3.375,
    ),
  },
];
