import {
  knownMiss,
  metric,
  objectiveAt,
  PATH,
  REGRESSION,
  ROUND_OFF,
  WIDEST,
  within,
  type Check,
} from '../../evidence/check.ts';
import { box } from '../../problem/shapes.ts';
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

/** What the correction adds to a penalized run's objective. */
const correction =
  (problem: SemdotInput): Check['compute'] =>
  async (solve) => {
    const { objective, metrics } = await solve({ ...problem, sensitivity: 'penalized' });
    return Number(metrics.correctedObjective) - Number(objective);
  };

/** In per cent. */
const priceOfThickness: Check['compute'] = async (solve) => {
  const thick = await solve(presets['semdot-heat-thick']);
  const free = await solve({ ...presets['semdot-heat'], volumeFraction: 0.3 });
  return 100 * (Number(thick.objective) / Number(free.objective) - 1);
};

/** The supports and the material are inferred in all of them. */
const published = (place: string): Pick<Check, 'kind' | 'source' | 'inferred'> => ({
  kind: 'published',
  source: `Fu, Long and Rolfe (2023), ${place}`,
  inferred: true,
});

const regression = {
  ...REGRESSION,
  inferred: true,
} as const;

export const checks: Check[] = [
  {
    name: 'Solid heated plate: thermal compliance',
    kind: 'closed-form',
    source: 'q² L³ H (1 − 1 / 4n²) / 3',
    inferred: false,
    ...within(18 * (1 - 1 / 144), ROUND_OFF),
    compute: objectiveAt(plate),
  },
  {
    name: 'Cantilever on 100 × 50: compliance',
    ...regression,
    ...within(60.58, PATH),
    compute: objectiveAt(presets['semdot-cantilever']),
  },
  {
    name: 'Inverter on 60 × 30: output travel',
    ...published('Fig. 12'),
    ...within(0.9988, PATH),
    compute: travel(inverter),
  },
  {
    name: 'Inverter on 60 × 30, penalized: output travel',
    ...published('Fig. 12'),
    ...within(1.0502, PATH),
    compute: travel({ ...inverter, sensitivity: 'penalized' }),
  },
  {
    name: 'Inverter on 60 × 30, penalized: the travel that the correction takes off',
    ...published('Fig. 12'),
    ...within(1.0502 - 0.9944, 0.05),
    compute: correction(inverter),
  },
  ...[
    {
      name: 'Inverter on 60 × 30, sharpened by 0.125: output travel',
      ...published('Table 1'),
      ...within(1.0031, PATH),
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
      ...within(60.9246, PATH),
      compute: objectiveAt(paper),
    },
    {
      name: 'Cantilever on 200 × 100: iterations',
      ...published('Fig. 8'),
      ...within(140, WIDEST),
      compute: (async (solve) => (await solve(paper)).iterations) satisfies Check['compute'],
    },
    {
      name: 'Cantilever on 200 × 100, penalized: compliance',
      ...published('Fig. 8'),
      ...within(60.8786, PATH),
      compute: objectiveAt({ ...paper, sensitivity: 'penalized' }),
    },
    {
      name: 'Cantilever on 200 × 100, penalized: the compliance that the correction adds',
      ...published('Fig. 8'),
      ...within(60.9651 - 60.8786, 0.05),
      compute: correction(paper),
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
      ...within(0.6836, WIDEST),
      compute: metric(grey, 'boundaryError'),
    },
    {
      name: 'Porous cantilever on 400 × 200: compliance',
      ...published('Fig. 10'),
      ...within(65.9492, 0.01),
      ...knownMiss(
        'A move limit of 0.2 gives 67.12, and half the cells each way 65.91. The local limit is met, so it is likely another layout of the many struts: the paper’s two forms differ by 0.7 % here.',
        67.22,
      ),
      compute: objectiveAt(porous),
    },
    {
      name: 'Heated plate on 120 × 120: thermal compliance',
      ...regression,
      ...within(24405.7, PATH),
      compute: objectiveAt(presets['semdot-heat']),
    },
    {
      name: 'Heated plate: the rise of the thermal compliance by a minimum length, %',
      ...published('Fig. 21'),
      ...within(32.57, 0.1),
      ...knownMiss(
        'Allowing a thinness of 0.004 in place of 0.01 gives 26.2. The likely causes are our guessed sink and our way of thinning to a skeleton, which the paper does not give. Its own figure rises from 12.77 as the run goes on.',
        26.63,
      ),
      compute: priceOfThickness,
    },
  ].map((check) => ({ ...check, slow: true })),
];
