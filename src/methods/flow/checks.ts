import {
  bounded,
  knownMiss,
  metric,
  PATH,
  REGRESSION,
  ROUND_OFF,
  toLastDigit,
  within,
  type Check,
  type Solve,
} from '../../evidence/check.ts';
import { box, point } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { FlowInput } from './schema.ts';

const PAPER = 'Olesen, Okkels and Bruus (2006)';

/** One solve of a layout that is kept everywhere. */
function frozen(problem: FlowInput, ...fluid: number[][]): FlowInput {
  const [width, height] = problem.domain.size ?? [];
  const channels = fluid.map(([from, to]) => ({
    at: box(0, from, width, to),
    as: 'void' as const,
  }));
  return {
    ...problem,
    keep: [{ at: box(0, 0, width, height), as: 'solid' }, ...channels],
    fluidFraction: 1,
    continuation: { convexity: false },
    stop: { maxIterations: 1 },
  };
}

/** Nothing but the pressure changes along a straight channel, so two cells will do that way. */
function straight(height: number, rows: number): FlowInput {
  return {
    method: 'flow',
    domain: { cells: [2, rows], size: [10, height] },
    inlets: [{ at: box(0, 0, 0, height), pressure: 80 }],
    outlets: [{ at: box(10, 0, 10, height), pressure: 0 }],
    output: { at: point(3, height / 2), direction: [1, 0] },
  };
}

const poiseuille = frozen({ ...straight(1, 3), reynolds: 100 }, [0, 1]);
const fourTerminal = presets['flow-four-terminal'];
const grey = { ...fourTerminal, initial: { fluid: 0.4 } };

const closedForms: Check[] = [
  {
    name: 'Poiseuille flow at Re = 100: speed in the middle',
    source: 'Δp ℓ² / (8 η L)',
    ...within(1, ROUND_OFF),
    compute: metric(poiseuille, 'velocity'),
  },
  {
    name: 'Poiseuille flow at Re = 100: dissipation',
    source: 'Δp Q',
    ...within(160 / 3, ROUND_OFF),
    compute: metric(poiseuille, 'dissipation'),
  },
  {
    name: 'Slit between porous walls at Da = 1e-4: resistance over that with solid walls',
    source: 'The Brinkman equation across the slit',
    ...toLastDigit(0.9392),
    compute: async (solve: Solve) =>
      2 / 3 / ((await metric(frozen(straight(3, 300), [1, 2]), 'outflow')(solve)) ?? NaN),
  },
].map((check) => ({ ...check, kind: 'closed-form', inferred: false }));

const published: Check[] = [
  ...[0, 100].map((reynolds) => ({
    name: `Four terminals joined by straight channels, Re = ${reynolds}: Φ/Φ₀`,
    source: `${PAPER}, Fig. 8`,
    expected: 0.98,
    tolerance: 0.01,
    compute: metric(frozen({ ...fourTerminal, reynolds }, [1, 2], [3, 4]), 'dissipationRatio'),
  })),
  {
    name: 'Four terminals from a fluid start, Re = 150: Φ/Φ₀ of the parallel channels',
    source: `${PAPER}, Fig. 8b`,
    ...within(0.98, PATH),
    slow: true,
    compute: metric(fourTerminal, 'dissipationRatio'),
  },
  {
    name: 'Reversal at Da = 1e-2: v₁/v₀',
    source: `${PAPER}, Fig. 4`,
    expected: 0.1,
    tolerance: 0.01,
    slow: true,
    compute: metric(presets['flow-reverse-porous'], 'velocityRatio'),
  },
  {
    name: 'Reversal under Δp ρℓ²/η² = 50,000: Reynolds number at the inlet',
    source: `${PAPER}, Fig. 5b`,
    ...within(42, 0.05),
    slow: true,
    // The peak speed of a parabola is 1.5 times its mean.
    compute: metric(presets['flow-reverse-inertia'], 'outflow', 1.5 * 625),
  },
].map((check) => ({ ...check, kind: 'published', inferred: !check.name.startsWith('Reversal') }));

const doublePipes = Object.entries({
  'flow-double-pipe': [25.67, 23.35],
  'flow-double-pipe-long': [27.64, 25.07],
}).map(([name, [expected, ours]]): Check => ({
  name: `${presets[name].title}: Φ/2, against the first paper on it`,
  kind: 'published',
  source: 'Borrvall and Petersson (2003), as quoted by Alexandersen (2022)',
  ...{ inferred: true, slow: true, ...within(expected, 0.05) },
  ...knownMiss(
    'The loss falls as the mesh is refined: with half our cells each way the short box has 25.9, and Alexandersen’s finer mesh gives 14 % less than they do. Their elements probably resolve the walls less well.',
    ours,
  ),
  compute: metric(presets[name], 'dissipation', 0.5),
}));

const regressions: Check[] = [
  {
    name: 'Four terminals from a grey start, Re = 0: Φ/Φ₀ of the U-turns',
    expected: 0.875,
    tolerance: 0.02,
    compute: metric({ ...grey, reynolds: 0 }, 'dissipationRatio'),
  },
  ...Object.entries({
    'flow-diffuser': 31.33,
    'flow-bend': 10.12,
    'flow-double-pipe': 23.34,
    'flow-double-pipe-long': 25.32,
  }).map(([name, expected]) => ({
    name: `${presets[name].title}: Φ/2`,
    ...within(expected, PATH),
    compute: metric(presets[name], 'dissipation', 0.5),
  })),
].map((check) => ({
  ...check,
  ...REGRESSION,
  inferred: false,
  slow: true,
}));

const claims: Check[] = [
  {
    name: 'Four terminals from a grey start, Re = 150: Φ/Φ₀ of the U-turns, which stay though they lose more',
    source: `${PAPER}, Fig. 8a`,
    ...bounded({ least: 1 }),
    compute: metric(grey, 'dissipationRatio'),
  },
  {
    name: 'Reversal at Da = 1e-4: v₁/v₀',
    source: `${PAPER}, Fig. 3, with the bound from our own prototype`,
    ...bounded({ most: -0.3 }),
    compute: metric({ ...presets['flow-reverse'], darcy: 1e-4 }, 'velocityRatio'),
  },
].map((check) => ({ ...check, inferred: false, slow: true }));

export const checks: Check[] = [
  ...closedForms,
  ...published,
  ...doublePipes,
  ...regressions,
  ...claims,
];
