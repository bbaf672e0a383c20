import { Workspace } from '../../linalg/workspace.ts';
import {
  bounded,
  metric,
  PATH,
  REGRESSION,
  toLastDigit,
  within,
  type Check,
} from '../../evidence/check.ts';
import { analyseStage, designStage } from './loop.ts';
import { presets, STAGE } from './presets.ts';
import { schema } from './schema.ts';
import { trackingChecks } from './tracking-checks.ts';

const opening = presets['positioner-stage'];

/** An even plate, with next to no output spring. */
function plate(volumeFraction: number, changes = {}): object {
  return { ...STAGE, volumeFraction, outputSpring: 1e-6, stop: { maxIterations: 1 }, ...changes };
}

const PAPER = { source: 'Hu, Ju and Zhu (2022), with our ports and limits', inferred: true };
const regression = { ...REGRESSION, inferred: false } as const;
const THEORY = { kind: 'closed-form', source: 'Statics of the stage', inferred: false } as const;

function plateChecks(density: number, expected: Record<string, number>): Check[] {
  return Object.entries(expected).map(([name, value]) => ({
    ...regression,
    name: `Even plate of density ${density}: ${name}`,
    ...toLastDigit(value),
    compute: metric(plate(density), name),
  }));
}

/** The paper's analysis, with a rubber as soft as the void. */
const NONLINEAR = { analysis: 'nonlinear', pathPoints: 40, yeoh: { c1: 1e-9 } };
const COARSE = { domain: { ...STAGE.domain, cells: [24, 12] }, filter: { radius: 8 } };

function finishedAreaRatio(): number | null {
  const problem = schema.parse(opening);
  return Workspace.lend((workspace) => {
    const density = [...designStage(problem, { workspace })].at(-1)?.fields.density?.();
    if (!density) return null;
    const [exact, linear] = [schema.parse({ ...opening, ...NONLINEAR }), problem].map(
      (each) => analyseStage(each, density, workspace).metrics.area,
    );
    return exact / linear;
  });
}

export const checks: Check[] = [
  {
    ...PAPER,
    ...bounded({ least: 2 }),
    name: 'The workspace grows more than twofold',
    compute: metric(opening, 'areaGain'),
  },
  {
    ...PAPER,
    ...bounded({ least: 0.8, most: 1.3 }),
    name: 'Amplification, where the built stage has 1.012',
    compute: metric(opening, 'amplification'),
  },
  {
    ...regression,
    name: 'Stage: gain in area',
    ...within(2.57, 0.02),
    compute: metric(opening, 'areaGain'),
  },
  {
    ...regression,
    name: 'Stage: area',
    ...within(2387e-6, PATH),
    compute: metric(opening, 'area'),
  },
  ...plateChecks(0.3, { amplification: 0.40417, area: 1454.5e-6, energy: 6.076 }),
  ...plateChecks(1, { amplification: 0.27062, area: 973.9e-6, energy: 100.9 }),
  {
    ...THEORY,
    name: 'A mirrored stage slides by half of each input, less what the guides take',
    expected: 250 / 250.09 / 2,
    tolerance: 3e-11,
    async compute(solve) {
      // The area is 4 s² × 2 A₁₁ A₂₁.
      const { unloadedArea, amplification } = (await solve(opening)).metrics;
      return (unloadedArea ?? NaN) / (8 * 0.03 ** 2 * (amplification ?? NaN));
    },
  },
  {
    ...THEORY,
    name: 'At a small stroke, the polygon of 40 nonlinear states has the area 4 s² |det A|',
    expected: 1,
    tolerance: 1e-5,
    async compute(solve) {
      const { area } = (await solve(plate(0.3, { ...COARSE, ...NONLINEAR }))).metrics;
      const { unloadedArea } = (await solve(plate(0.3, COARSE))).metrics;
      return (area ?? NaN) / (unloadedArea ?? NaN);
    },
  },
  {
    ...THEORY,
    name: 'So has the finished stage’s, at 30 µm',
    expected: 1,
    tolerance: 1e-4,
    slow: true,
    compute: () => Promise.resolve(finishedAreaRatio()),
  },
  ...trackingChecks,
];
