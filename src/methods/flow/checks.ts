import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { knownMiss } from '../../evidence/known-miss.ts';
import { metric } from '../../evidence/readings.ts';
import { bounded, near, PATH, ROUND_OFF, toLastDigit, within } from '../../evidence/targets.ts';
import { box, point } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { FlowInput } from './schema.ts';

const PAPER = published('Olesen, Okkels and Bruus (2006)');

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

const FIRST_PAPER = published('Borrvall and Petersson (2003), as quoted by Alexandersen (2022)')
  .inferred.slow;
/** Φ/2 as first published, and ours. */
const DOUBLE_PIPES = {
  'flow-double-pipe': [25.67, 23.35],
  'flow-double-pipe-long': [27.64, 25.07],
};
const FINER_MESH =
  'The loss falls as the mesh is refined: with half our cells each way the short box has 25.9, and Alexandersen’s finer mesh gives 14 % less than they do. Their elements probably resolve the walls less well.';

const PROTOTYPE = {
  'flow-diffuser': 31.33,
  'flow-bend': 10.12,
  'flow-double-pipe': 23.34,
  'flow-double-pipe-long': 25.32,
};

export const checks: Check[] = [
  closedForm('Δp ℓ² / (8 η L)').check(
    'Poiseuille flow at Re = 100: speed in the middle',
    within(1, ROUND_OFF),
    metric(poiseuille, 'velocity'),
  ),
  closedForm('Δp Q').check(
    'Poiseuille flow at Re = 100: dissipation',
    within(160 / 3, ROUND_OFF),
    metric(poiseuille, 'dissipation'),
  ),
  closedForm('The Brinkman equation across the slit').check(
    'Slit between porous walls at Da = 1e-4: resistance over that with solid walls',
    toLastDigit(0.9392),
    (solve) => 2 / 3 / solve(frozen(straight(3, 300), [1, 2])).metrics.outflow,
  ),
  ...[0, 100].map((reynolds) =>
    PAPER.at('Fig. 8').inferred.check(
      `Four terminals joined by straight channels, Re = ${reynolds}: Φ/Φ₀`,
      near(0.98, 0.01),
      metric(frozen({ ...fourTerminal, reynolds }, [1, 2], [3, 4]), 'dissipationRatio'),
    ),
  ),
  PAPER.at('Fig. 8b').inferred.slow.check(
    'Four terminals from a fluid start, Re = 150: Φ/Φ₀ of the parallel channels',
    within(0.98, PATH),
    metric(fourTerminal, 'dissipationRatio'),
  ),
  PAPER.at('Fig. 4').slow.check(
    'Reversal at Da = 1e-2: v₁/v₀',
    near(0.1, 0.01),
    metric(presets['flow-reverse-porous'], 'velocityRatio'),
  ),
  PAPER.at('Fig. 5b').slow.check(
    'Reversal under Δp ρℓ²/η² = 50,000: Reynolds number at the inlet',
    within(42, 0.05),
    // The peak speed of a parabola is 1.5 times its mean.
    metric(presets['flow-reverse-inertia'], 'outflow', 1.5 * 625),
  ),
  ...Object.entries(DOUBLE_PIPES).map(([name, [expected, ours]]) =>
    FIRST_PAPER.check(
      `${presets[name].title}: Φ/2, against the first paper on it`,
      within(expected, 0.05),
      metric(presets[name], 'dissipation', 0.5),
      knownMiss(FINER_MESH, ours),
    ),
  ),
  REGRESSION.slow.check(
    'Four terminals from a grey start, Re = 0: Φ/Φ₀ of the U-turns',
    near(0.875, 0.02),
    metric({ ...grey, reynolds: 0 }, 'dissipationRatio'),
  ),
  ...Object.entries(PROTOTYPE).map(([name, expected]) =>
    REGRESSION.slow.check(
      `${presets[name].title}: Φ/2`,
      within(expected, PATH),
      metric(presets[name], 'dissipation', 0.5),
    ),
  ),
  PAPER.at('Fig. 8a').slow.check(
    'Four terminals from a grey start, Re = 150: Φ/Φ₀ of the U-turns, which stay though they lose more',
    bounded({ least: 1 }),
    metric(grey, 'dissipationRatio'),
  ),
  PAPER.at('Fig. 3, with the bound from our own prototype').slow.check(
    'Reversal at Da = 1e-4: v₁/v₀',
    bounded({ most: -0.3 }),
    metric({ ...presets['flow-reverse'], darcy: 1e-4 }, 'velocityRatio'),
  ),
];
