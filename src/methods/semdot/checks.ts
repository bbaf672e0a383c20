import { metric, objectiveAt, within, type Check } from '../../model/check.ts';
import { box } from '../../model/shapes.ts';
import { cantilever, presets } from './presets.ts';
import type { SemdotInput } from './schema.ts';

const paper = presets['semdot-paper'];
const inverter = presets['semdot-inverter'];
const grey: SemdotInput = { ...paper, sensitivity: 'derivative', stop: { maxIterations: 300 } };
const porous = { ...cantilever(400, 4), localVolume: { fraction: 0.65, radius: 28 } };

/** A solid plate of 3 × 2 with a source of 1 in each unit of area, 6 cells long. */
const plate: SemdotInput = {
  method: 'semdot',
  domain: { cells: [6, 5], size: [3, 2] },
  sinks: [{ at: box(0, 0, 0, 2) }],
  sources: [{ at: box(0, 0, 3, 2), power: 6 }],
  keep: [{ at: box(0, 0, 3, 2), as: 'solid' }],
  volumeFraction: 1,
  stop: { maxIterations: 1 },
};

const travel = (problem: SemdotInput): Check['compute'] => metric(problem, 'outputDisplacement');

/** The supports and the material are inferred in all of them. */
const published = (place: string): Pick<Check, 'kind' | 'source' | 'inferred'> => ({
  kind: 'published',
  source: `Fu, Long and Rolfe (2023), ${place}`,
  inferred: true,
});

const trial = {
  kind: 'independent-run',
  source: 'A separate program that follows the same recipe',
  inferred: true,
} as const;

export const checks: Check[] = [
  {
    name: 'Solid heated plate: thermal compliance',
    kind: 'closed-form',
    source: 'q² L³ H (1 − 1 / 4n²) / 3',
    inferred: false,
    ...within(18 * (1 - 1 / 144), 1e-10),
    compute: objectiveAt(plate),
  },
  {
    name: 'Cantilever on 100 × 50: compliance',
    ...trial,
    ...within(60.58, 0.005),
    compute: objectiveAt(presets['semdot-cantilever']),
  },
  {
    name: 'Inverter on 60 × 30: output travel',
    ...published('Fig. 12'),
    ...within(0.9988, 0.015),
    compute: travel(inverter),
  },
  {
    name: 'Inverter on 60 × 30, penalized: output travel',
    ...published('Fig. 12'),
    ...within(1.0502, 0.015),
    compute: travel({ ...inverter, sensitivity: 'penalized' }),
  },
  ...[
    {
      name: 'Inverter on 60 × 30, sharpened by 0.125: output travel',
      ...published('Table 1'),
      ...within(1.0031, 0.015),
      compute: travel({ ...inverter, sharpening: 0.125 }),
    },
    {
      name: 'Inverter on 100 × 50, soft workpiece: output travel',
      ...published('Fig. 14'),
      ...within(1.4569, 0.04),
      compute: travel(presets['semdot-inverter-soft']),
    },
    {
      name: 'Cantilever on 200 × 100: compliance',
      ...published('Fig. 8'),
      ...within(60.9246, 0.005),
      compute: objectiveAt(paper),
    },
    {
      name: 'Cantilever on 200 × 100: iterations',
      ...published('Fig. 8'),
      expected: 140,
      tolerance: 30,
      compute: (async (solve) => (await solve(paper)).iterations) satisfies Check['compute'],
    },
    {
      name: 'Cantilever on 200 × 100, penalized: compliance',
      ...published('Fig. 8'),
      ...within(60.8786, 0.005),
      compute: objectiveAt({ ...paper, sensitivity: 'penalized' }),
    },
    {
      name: 'Cantilever on 200 × 100, by the derivative: compliance at iteration 300',
      ...published('Fig. 9'),
      ...within(55.9821, 0.02),
      compute: objectiveAt(grey, 300),
    },
    {
      name: 'Cantilever on 200 × 100, by the derivative: boundary error',
      ...published('Fig. 9'),
      expected: 0.6836,
      tolerance: 0.08,
      compute: metric(grey, 'boundaryError'),
    },
    {
      name: 'Porous cantilever on 400 × 200: compliance',
      ...published('Fig. 10'),
      ...within(65.9492, 0.02),
      compute: objectiveAt(porous),
    },
    {
      name: 'Heated plate on 120 × 120: thermal compliance',
      ...trial,
      ...within(24405.7, 0.01),
      compute: objectiveAt(presets['semdot-heat']),
    },
  ].map((check) => ({ ...check, slow: true })),
];
