import { Workspace } from '../../linalg/workspace.ts';
import {
  ANALYSIS,
  HOLDS,
  knownMiss,
  metric,
  REGRESSION,
  WIDEST,
  within,
  type Check,
  type Solve,
} from '../../evidence/check.ts';
import { identities } from './identities.ts';
import { porousPump } from './porous-pump.ts';
import { presets } from './presets.ts';
import { schema } from './schema.ts';
import { designTopology } from './topology.ts';

const PAPER = 'Gregersen, Okkels, Bazant and Bruus (2009)';

const trefoil = presets['iceo-trefoil'];
// Its metrics are those of the porous pump too.
const checkedPump = presets['iceo-sharp'];

const published = (figure: string): Pick<Check, 'kind' | 'source'> => ({
  kind: 'published',
  source: `${PAPER}, figure ${figure}`,
});

async function metricsOf(solve: Solve, problem: object): Promise<Record<string, number>> {
  const entries = Object.entries((await solve(problem)).metrics);
  return Object.fromEntries(entries.map(([name, value]) => [name, value ?? NaN]));
}

const LONG_BOXES = ['iceo-wide-slow', 'iceo-wide', 'iceo-wide-fast'];

let longBoxFlows: number[][] | undefined;

/** Figure 2d: a row for each frequency, with the flow rates there of the designs for all three. */
function longBoxTable(): number[][] {
  if (longBoxFlows) return longBoxFlows;
  const problems = LONG_BOXES.map((name) => schema.parse(presets[name]));
  const designs = problems.flatMap((problem) =>
    Workspace.lend(
      (workspace) => [...designTopology(problem, { workspace })].at(-1)?.fields.design?.() ?? [],
    ),
  );
  return (longBoxFlows = problems.map((problem) =>
    Workspace.lend((workspace) => {
      const { netFlow } = porousPump(problem, workspace);
      return designs.map(({ data }) => Math.abs(netFlow(data).value));
    }),
  ));
}

const design = { inferred: true, slow: true };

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
  {
    name: `Long box at ω = ${frequency}: flow rate`,
    ...{ ...published(`2${'abc'[own]}`), ...design, ...within(flowRate, WIDEST), ...miss },
    compute: () => Promise.resolve(longBoxTable()[own][own]),
  },
  {
    name: `Long box at ω = ${frequency}: its own design beats those for the other two frequencies`,
    ...{ ...published('2d'), ...design, ...HOLDS, ...beaten },
    compute() {
      const flows = longBoxTable()[own];
      return Promise.resolve(Number(flows[own] === Math.max(...flows)));
    },
  },
]);

const MORE_ROOM =
  'Ours pumps more. Our satellite may reach almost to the electrode, and the paper’s bounds, starts and plate are not given.';

const searches = [
  { shape: 'triangle', figure: '5a', flowRate: 0.32e-3 },
  { shape: 'quadrilateral', figure: '5b', flowRate: 0.76e-3 },
  { shape: 'radial', figure: '7a', flowRate: 1.92e-3, miss: knownMiss(MORE_ROOM, 2.304e-3) },
  { shape: 'harmonic', figure: '7b', flowRate: 1.52e-3, miss: knownMiss(MORE_ROOM, 1.803e-3) },
].map(({ shape, figure, flowRate, miss }): Check => ({
  name: `${presets[`iceo-${shape}`].title}: flow rate`,
  ...{ ...published(figure), ...design, ...within(flowRate, WIDEST), ...miss },
  compute: metric(presets[`iceo-${shape}`], 'flowRate'),
}));

export const checks: Check[] = [
  {
    name: 'Trefoil: flow rate',
    ...published('4b'),
    inferred: false,
    ...within(0.46e-3, 0.03),
    compute: metric(trefoil, 'flowRate'),
  },
  {
    name: 'Trefoil: peak speed',
    ...REGRESSION,
    inferred: false,
    ...within(0.0146, 0.03),
    compute: metric(trefoil, 'peakSpeed'),
  },
  {
    name: 'The published wavy satellite, beside a plate of a guessed size: flow rate',
    ...published('7b'),
    inferred: true,
    ...within(1.52e-3, 0.1),
    compute: metric({ ...presets['iceo-harmonic'], stop: { maxIterations: 1 } }, 'flowRate'),
  },
  ...identities,
  {
    name: 'Triangle with a base of 0.6 and a face of 0.32: flow rate',
    ...{ ...published('4a'), inferred: true, ...within(0.22e-3, WIDEST) },
    ...knownMiss(
      'The best face for this base is about 0.36 high, near the paper’s. Finer cells change nothing, and taking 0.32 as half the face gives 0.00007. The flow comes from the corners, whose arcs the paper’s lost figure would show.',
      1.6303e-4,
      ANALYSIS,
    ),
    compute: metric(
      {
        ...presets['iceo-triangle'],
        initial: { variables: [0.6, 0.16] },
        stop: { maxIterations: 1 },
      },
      'flowRate',
    ),
  },
  ...searches,
  {
    name: 'Designed pump, with porous walls: flow rate',
    ...{ ...published('3a'), ...design, ...within(2.99e-3, WIDEST) },
    compute: metric(checkedPump, 'flowRate'),
  },
  {
    name: 'Designed pump, with porous walls: peak speed',
    ...{ ...published('3a'), ...design, ...within(0.016, WIDEST) },
    source: `${PAPER}, table 2`,
    ...knownMiss(
      'Our design is another local optimum. Its gap between plate and satellite is narrower than the paper’s 0.4.',
      0.02504,
    ),
    compute: metric(checkedPump, 'peakSpeed'),
  },
  {
    name: 'Designed pump, with sharp walls: flow rate',
    ...{ ...published('3b'), ...design, ...within(1.88e-3, WIDEST) },
    ...knownMiss(
      'Our plate’s tip is faint metal that water passes through, and no sharp wall does its work. First steps from 0.01 to 0.5, 120 iterations and a finer mesh give at most 0.0012, and contours from 0.8 to 0.98 at most 0.0014.',
      1.145e-3,
    ),
    compute: metric(checkedPump, 'sharpFlowRate'),
  },
  {
    name: 'Designed pump: with sharp walls it pumps the same way, and more than the trefoil',
    ...{ ...HOLDS, ...design, source: `${PAPER}, table 3` },
    async compute(solve) {
      const { netFlow, sharpNetFlow } = await metricsOf(solve, checkedPump);
      const { flowRate } = await metricsOf(solve, trefoil);
      return Number(Math.sign(netFlow) * sharpNetFlow > flowRate);
    },
  },
  {
    name: 'Designed pump: one plate lies across the middle, and satellites off it',
    ...{ ...HOLDS, ...design, source: `${PAPER}, section 5.2` },
    async compute(solve) {
      const { plates, satellites } = await metricsOf(solve, checkedPump);
      return Number(plates === 1 && satellites > 0);
    },
  },
  ...longBoxes,
];
