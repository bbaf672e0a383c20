import { withChanges, type Changes } from '../../core/paths.ts';
import {
  ANALYSIS,
  bounded,
  knownMiss,
  metric,
  objectiveAt,
  PATH,
  REGRESSION,
  ROUND_OFF,
  toLastDigit,
  within,
  type Check,
} from '../../evidence/check.ts';
import { EPOXY, PZT_4A, VACUUM } from './ceramics.ts';
import { presets } from './presets.ts';

const beam = presets['piezo-beam'];
const once = (changes: Changes): object =>
  withChanges(beam, { 'stop.maxIterations': 1, ...changes });
const cellWith = (changes: Changes): object => once({ 'domain.cells': [48, 12], ...changes });

const paper = { kind: 'published', source: 'Wang, Cen and Cao (2023)', inferred: true } as const;
const regression = {
  ...REGRESSION,
  inferred: true,
} as const;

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
const [even, evenResolved] = [once({}), once({ 'cell.resolved': true })];

export const checks: Check[] = [
  ...Object.entries(acrossLayers()).map(([name, value]): Check => ({
    name: `Layers of ceramic and epoxy: ${name}`,
    kind: 'closed-form',
    source: 'Layers in series',
    inferred: false,
    ...within(value, name === 'e33' ? 1e-11 : ROUND_OFF),
    compute: metric(layers, name),
  })),
  ...Object.entries(SQUARE).flatMap(([name, [published, share, prototype]]) =>
    [
      { ...paper, ...within(published, share) },
      { ...regression, ...toLastDigit(prototype) },
    ].map((target) => ({
      name: `Square inclusion: ${name}`,
      ...target,
      compute: metric(square, name),
    })),
  ),
  {
    name: 'Square inclusion: Young’s modulus, GPa',
    ...paper,
    ...within(72, 0.02),
    async compute(solve) {
      // The cell is all but isotropic, with λ = C₁₂ and μ = C₃₃.
      const { c12, c33 } = (await solve(square)).metrics;
      const [lambda, mu] = [c12 ?? NaN, c33 ?? NaN];
      return (mu * (3 * lambda + 2 * mu)) / (lambda + mu) / 1e9;
    },
    ...knownMiss(
      'Any mixture of 72 and 76 GPa lies between them, and the quarter that fits the table’s other five constants gives 75. The printed value is that of the inclusion alone, and seems to be copied from its column.',
      74.983,
      ANALYSIS,
    ),
  },
  ...(
    [
      ['mechanicalWork', 1408.76, 1407.99],
      ['electricalWork', 1696.8, 1707.7],
    ] as const
  ).flatMap(([name, homogenized, resolved]): Check[] => [
    {
      name: `Even beam: ${name}`,
      ...regression,
      ...toLastDigit(homogenized),
      compute: metric(even, name),
    },
    {
      name: `Even beam, resolved: ${name}`,
      ...regression,
      ...toLastDigit(resolved),
      compute: metric(evenResolved, name),
    },
  ]),
  {
    name: 'Beam: J₊ after 50 iterations',
    ...regression,
    ...within(387.5, PATH),
    slow: true,
    compute: objectiveAt(beam),
  },
  {
    name: 'Beam: J₊ of the resolved design over that of the homogenized one',
    ...paper,
    ...bounded({ least: 0.99, most: 1.01 }),
    slow: true,
    async compute(solve) {
      const resolved = await objectiveAt(withChanges(beam, { 'cell.resolved': true }))(solve);
      return (resolved ?? NaN) / ((await objectiveAt(beam)(solve)) ?? NaN);
    },
  },
];
