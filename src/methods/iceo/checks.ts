import { published, REGRESSION, type Check } from '../../evidence/check.ts';
import { ANALYSIS, knownMiss } from '../../evidence/known-miss.ts';
import { firstIteration, metric, type Solve } from '../../evidence/readings.ts';
import { HOLDS, WIDEST, within } from '../../evidence/targets.ts';
import { identities } from './identities.ts';
import { presets } from './presets.ts';

const PAPER = published('Gregersen, Okkels, Bazant and Bruus (2009)');

const trefoil = presets['iceo-trefoil'];
// Its metrics are those of the porous pump too.
const checkedPump = presets['iceo-sharp'];

/** For what takes a whole design run. */
const DESIGNED = PAPER.inferred.slow;

const LONG_BOXES = ['iceo-wide-slow', 'iceo-wide', 'iceo-wide-fast'].map((name) => presets[name]);

/** A row of figure 2d: the flow rates at one frequency, of the designs for all three. */
function longBoxFlows(solve: Solve, row: number): number[] {
  return LONG_BOXES.map(
    (problem) => solve(firstIteration(LONG_BOXES[row]), solve(problem).design).metrics.flowRate,
  );
}

const OTHER_OPTIMUM =
  'Ours pumps more. It is another local optimum, and the paper’s mesh and MMA settings are not known.';

const longBoxes = [
  { frequency: 1.25, flowRate: 2.95e-3 },
  {
    frequency: 12.5,
    flowRate: 1.82e-3,
    miss: knownMiss(OTHER_OPTIMUM, 2.512e-3),
    beaten: knownMiss(
      'The design for 62.5 pumps 0.0029 here. Five first steps from 0.01 to 0.08 end in local optima from 0.0016 to 0.0027.',
      0,
    ),
  },
  { frequency: 62.5, flowRate: 0.55e-3, miss: knownMiss(OTHER_OPTIMUM, 0.6458e-3) },
].flatMap(({ frequency, flowRate, miss, beaten }, own): Check[] => [
  DESIGNED.at(`figure 2${'abc'[own]}`).check(
    `Long box at ω = ${frequency}: flow rate`,
    within(flowRate, WIDEST),
    metric(LONG_BOXES[own], 'flowRate'),
    miss,
  ),
  DESIGNED.at('figure 2d').check(
    `Long box at ω = ${frequency}: its own design beats those for the other two frequencies`,
    HOLDS,
    (solve) => longBoxFlows(solve, own).every((flow, _, all) => flow <= all[own]),
    beaten,
  ),
]);

const MORE_ROOM =
  'Ours pumps more. Our satellite may reach almost to the electrode, and the paper’s bounds, starts and plate are not given.';

const searches = [
  { shape: 'triangle', figure: '5a', flowRate: 0.32e-3 },
  { shape: 'quadrilateral', figure: '5b', flowRate: 0.76e-3 },
  { shape: 'radial', figure: '7a', flowRate: 1.92e-3, miss: knownMiss(MORE_ROOM, 2.304e-3) },
  { shape: 'harmonic', figure: '7b', flowRate: 1.52e-3, miss: knownMiss(MORE_ROOM, 1.803e-3) },
].map(({ shape, figure, flowRate, miss }) =>
  DESIGNED.at(`figure ${figure}`).check(
    `${presets[`iceo-${shape}`].title}: flow rate`,
    within(flowRate, WIDEST),
    metric(presets[`iceo-${shape}`], 'flowRate'),
    miss,
  ),
);

function beatsTrefoil(solve: Solve): boolean {
  const { netFlow, sharpNetFlow } = solve(checkedPump).metrics;
  return Math.sign(netFlow) * sharpNetFlow > solve(trefoil).metrics.flowRate;
}

export const checks: Check[] = [
  PAPER.at('figure 4b').check(
    'Trefoil: flow rate',
    within(0.46e-3, 0.03),
    metric(trefoil, 'flowRate'),
  ),
  REGRESSION.check('Trefoil: peak speed', within(0.0146, 0.03), metric(trefoil, 'peakSpeed')),
  PAPER.at('figure 7b').inferred.check(
    'The published wavy satellite, beside a plate of a guessed size: flow rate',
    within(1.52e-3, 0.1),
    metric(firstIteration(presets['iceo-harmonic']), 'flowRate'),
  ),
  ...identities,
  PAPER.at('figure 4a').inferred.check(
    'Triangle with a base of 0.6 and a face of 0.32: flow rate',
    within(0.22e-3, WIDEST),
    metric(
      firstIteration(presets['iceo-triangle'], { 'initial.variables': [0.6, 0.16] }),
      'flowRate',
    ),
    knownMiss(
      'The best face for this base is about 0.36 high, near the paper’s. Finer cells change nothing, and taking 0.32 as half the face gives 0.00007. The flow comes from the corners, whose arcs the paper’s lost figure would show.',
      1.6303e-4,
      ANALYSIS,
    ),
  ),
  ...searches,
  DESIGNED.at('figure 3a').check(
    'Designed pump, with porous walls: flow rate',
    within(2.99e-3, WIDEST),
    metric(checkedPump, 'flowRate'),
  ),
  DESIGNED.at('table 2').check(
    'Designed pump, with porous walls: peak speed',
    within(0.016, WIDEST),
    metric(checkedPump, 'peakSpeed'),
    knownMiss(
      'Our design is another local optimum. Its gap between plate and satellite is narrower than the paper’s 0.4.',
      0.02504,
    ),
  ),
  DESIGNED.at('figure 3b').check(
    'Designed pump, with sharp walls: flow rate',
    within(1.88e-3, WIDEST),
    metric(checkedPump, 'sharpFlowRate'),
    knownMiss(
      'Our plate’s tip is faint metal that water passes through, and no sharp wall does its work. First steps from 0.01 to 0.5, 120 iterations and a finer mesh give at most 0.0012, and contours from 0.8 to 0.98 at most 0.0014.',
      1.145e-3,
    ),
  ),
  DESIGNED.at('table 3').check(
    'Designed pump: with sharp walls it pumps the same way, and more than the trefoil',
    HOLDS,
    beatsTrefoil,
  ),
  DESIGNED.at('section 5.2').check(
    'Designed pump: one plate lies across the middle, and satellites off it',
    HOLDS,
    (solve) => solve(checkedPump).metrics.plates === 1 && solve(checkedPump).metrics.satellites > 0,
  ),
  ...longBoxes,
];
