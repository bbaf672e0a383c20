import { metric, objectiveAt, within, type Check } from '../../model/check.ts';
import { box } from '../../model/shapes.ts';
import { presets } from './presets.ts';
import type { CorotationalInput } from './schema.ts';

const paper = presets['corotational-paper'];
const plate = presets['corotational-plate'];
const inverter = presets['corotational-inverter'];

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

const trial = {
  kind: 'independent-run',
  source: 'A separate program that follows the same recipe',
  inferred: true,
} as const;

const published = (place: string): Pick<Check, 'kind' | 'source' | 'inferred' | 'slow'> => ({
  kind: 'published',
  source: `Dunning (2020), ${place}`,
  inferred: true,
  slow: true,
});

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
    ...trial,
    ...within(0.2942, 0.005),
    compute: metric(elastica, 'inputTravel', 1 / 200),
  },
  {
    name: 'Solid cantilever: end compliance, J',
    ...trial,
    ...within(18_312.9, 1e-4),
    compute: objectiveAt(solid(paper)),
  },
  {
    name: 'Uniform cantilever: end compliance, J',
    ...trial,
    ...within(92_537.7, 1e-4),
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
    name: 'Inverter: output travel, µm',
    ...published('Table 4'),
    ...within(25.49, 0.06),
    compute: metric(inverter, 'outputDisplacement'),
  },
  {
    name: 'Inverter: input travel, µm',
    ...published('Section 4.3'),
    ...within(5, 0.01),
    compute: metric(inverter, 'inputTravel'),
  },
  {
    name: 'Quarter plate: complementary work, J',
    ...published('Table 5'),
    ...within(1.824, 0.05),
    compute: objectiveAt(plate),
  },
];
