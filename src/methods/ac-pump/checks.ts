import { withChanges, type Changes } from '../../core/paths.ts';
import {
  closedForm,
  published,
  REGRESSION,
  type Check,
  type Evidence,
} from '../../evidence/check.ts';
import { ANALYSIS, knownMiss } from '../../evidence/known-miss.ts';
import { metric, ratio, type Reading, type Solve } from '../../evidence/readings.ts';
import {
  bounded,
  HOLDS,
  near,
  PATH,
  ROUND_OFF,
  WIDEST,
  within,
  type Target,
} from '../../evidence/targets.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { FIRST, SECOND } from './array.ts';
import { DesignSpace } from './design.ts';
import { LinearPump } from './linear-pump.ts';
import { presets } from './presets.ts';
import { schema } from './schema.ts';
import { slipFlow } from './stokes.ts';
import { terracedArray, type Terrace } from './terraces.ts';

const THESIS = published('Olesen (2006)');
const PAPER = published('Olesen, Bruus and Ajdari (2006)').slow;

const problemOf = (preset: string, changes: Changes): object =>
  withChanges(presets[`ac-pump-${preset}`], changes);

const of = (preset: string, name: string, changes: Changes = {}): Reading =>
  metric(problemOf(preset, changes), name);

/** Of the standard array with blocking electrodes, as it is. */
const standard = (name: string, changes: Changes): Reading =>
  of('reactions', name, { reaction: {}, ...changes });

/** The whole floor has V = e^{−ix}. */
function travellingWave(omega: number): number {
  const [outer, inner] = [FIRST, SECOND].map(({ name }): Terrace => ({
    width: Math.PI,
    metal: { name, voltageAt: (x) => [Math.cos(x), -Math.sin(x)] },
  }));
  const pump = new LinearPump(terracedArray(outer, [inner], [16, 12], 40), omega);
  Workspace.lend((workspace) => pump.solve(workspace));
  return pump.velocity();
}

/** The flow rate of the flow that is shown, over U H / 2. The velocity U never needs that flow. */
function fluxRatio(preset: string): number {
  const problem = schema.parse(problemOf(preset, { optimize: 'nothing', 'domain.cells': [4, 6] }));
  const space = new DesignSpace(problem);
  return Workspace.lend((workspace) => {
    const { pump } = space.analyse(workspace, space.first());
    const { flowRate } = slipFlow(workspace, pump, pump.charged(1).energies);
    return (2 * flowRate) / (pump.velocity() * problem.height);
  });
}

const direct = (resistance: number, secondResistance: number): Reading =>
  standard('velocity', {
    'domain.cells': [28, 28],
    frequency: 1e-6,
    reaction: { enabled: true, resistance, secondResistance },
  });

const AT_LOW_VOLTAGE = { voltage: 0.01, instants: 8, 'stop.maxIterations': 1 };

const closedForms = [
  ...[1, 3].map((omega) =>
    closedForm('k² ω / 2 (k² + ω²)').check(
      `Travelling wave at ω = ${omega}: velocity`,
      within(omega / (2 * (1 + omega ** 2)), omega === 1 ? 1e-6 : 2e-4),
      () => travellingWave(omega),
    ),
  ),
  ...Object.entries({ widths: { 'sizes.secondWidth': 1.5 }, gaps: { 'sizes.secondGap': 1 } }).map(
    ([name, changes]) =>
      closedForm('Mirror symmetry').check(
        `Equal ${name}: velocity`,
        near(0, ROUND_OFF),
        standard('velocity', changes),
      ),
  ),
  closedForm('W₁ W₂ / (W₁ + W₂)').check(
    'Capacitance at low frequency',
    within((1.5 * 7) / 8.5, 2e-5),
    standard('capacitance', { frequency: 1e-3 }),
  ),
  ...Object.entries({ planar: 2e-8, step: 0.005 }).map(([preset, tolerance]) =>
    closedForm('Reciprocity').check(
      `Stokes flux of the ${preset} array, over U H / 2`,
      near(1, tolerance),
      () => fluxRatio(preset),
    ),
  ),
  closedForm('The limit of low voltage').check(
    'Weakly nonlinear velocity at V₀ = 0.01, over the linear one',
    near(1, 0.01),
    ratio(
      of('butler-volmer', 'velocity', AT_LOW_VOLTAGE),
      of('butler-volmer', 'velocity', { voltage: 0.01, model: 'linear' }),
    ),
  ),
];

/** W₁, W₂ and G₂, and then the best velocity and its frequency. */
const ARRAYS = {
  'The optimal': [1.51, 6.55, 4.74, 0.00359, 0.8],
  'Brown’s': [0.93, 5.7, 3.5, 0.00331, 1.12],
  'Studer’s': [0.67, 4.33, 2.67, 0.00293, 1.47],
  'Mpholo’s': [1, 5, 3, 0.00332, 1.12],
  'Debesset’s': [0.8, 5.2, 3.2, 0.00317, 1.26],
  'Ramos’s': [1.37, 5.71, 4.57, 0.00357, 0.88],
};

const arrays = Object.entries(ARRAYS).flatMap(([name, row]) => {
  const [width, secondWidth, secondGap, velocity, frequency] = row;
  const changes = { optimize: 'frequency', sizes: { width, secondWidth, secondGap } };
  const table = PAPER.at('Table II');
  return [
    table.check(
      `${name} array: velocity`,
      within(velocity, 0.01),
      of('planar', 'velocity', changes),
    ),
    table.check(`${name} array: ω`, within(frequency, 0.02), of('planar', 'frequency', changes)),
  ];
});

/** Some metrics of one run. */
function optimum(
  title: string,
  preset: string,
  evidence: Evidence,
  targets: Record<string, Target>,
  changes: Changes = {},
): Check[] {
  return Object.entries(targets).map(([name, target]) =>
    evidence.check(`${title}: ${name}`, target, of(preset, name, changes)),
  );
}

const GROOVE = THESIS.at('Fig. 5.9').slow.inferred;

/** A published design as it is, at its best frequency. */
const given = (sizes: object): Changes => ({ optimize: 'frequency', sizes });

const designs = [
  ...optimum('Planar optimum', 'planar', THESIS.at('section 5.1'), {
    velocity: within(0.00359, 0.005),
    width: within(1.51, 0.05),
    secondWidth: within(6.55, 0.05),
    secondGap: within(4.74, 0.05),
  }),
  ...optimum('Graded coating', 'coating', THESIS.at('Fig. 5.3').slow, {
    velocity: near(0.011, 8e-4),
    frequency: near(5.1, 0.2),
  }),
  ...optimum('Graded coating', 'coating', REGRESSION.slow, { velocity: within(0.0116, PATH) }),
  ...optimum(
    'Coating on three quarters',
    'two-level',
    THESIS.at('Fig. 5.4').slow,
    { velocity: within(0.0105, 0.02), frequency: within(5.4, 0.02) },
    { ...given({ width: 0.75, secondWidth: 0.25 }), coating: 0.25 },
  ),
  ...optimum('Even coating', 'two-level', THESIS.at('(5.25)').slow, {
    velocity: within(0.0096, 0.02),
    frequency: near(1.9, 0.05),
    width: near(1.4, 0.05),
    coating: near(0.31, 0.005),
  }),
  ...optimum(
    'Unit step',
    'step',
    THESIS.at('Fig. 5.5').slow,
    { velocity: within(0.05, 0.04) },
    given({}),
  ),
  // The thesis reads these sizes from a contour plot, whose ticks are 0.25 and 0.2 apart.
  ...optimum('Step', 'step', THESIS.at('Fig. 5.8').slow, {
    velocity: within(0.0566, 0.04),
    secondWidth: near(1.25, 0.125),
    rise: within(0.7, WIDEST),
  }),
  ...optimum('Groove', 'groove', GROOVE, {
    velocity: within(0.078, 0.03),
    frequency: near(0.65, 0.05),
    rise: within(0.4, WIDEST),
  }),
  GROOVE.check(
    'Groove: depth',
    near(1, 0.1),
    of('groove', 'depth'),
    knownMiss(
      'The optimum is flat: the thesis’s own sizes pump within 0.2 % of ours. Its depth of 1 is probably a round number.',
      1.12,
    ),
  ),
  ...Object.entries({ 6.66: 0.078, 13.3: 0.097, 40: 0.121 }).map(([curvature, velocity]) =>
    THESIS.at('Fig. 5.10').slow.check(
      `Free shape, curvature up to ${curvature}: velocity`,
      within(velocity, 0.05),
      of('free', 'velocity', { 'outline.curvature': Number(curvature) }),
    ),
  ),
  ...optimum('Overhangs', 'overhang', THESIS.at('Fig. 5.11').slow, {
    velocity: within(0.116, 0.05),
  }),
];

/** A volt, on features of 5 µm in a channel of 50 µm. */
const efficiency = standard('efficiency', {
  frequency: 0.8,
  voltage: 39,
  height: 10,
  'device.length': 5,
});

const circuit = [
  THESIS.at('(3.11)').check(
    'Conductance at high frequency',
    within(1.125, 0.01),
    standard('conductance', { frequency: 1000 }),
  ),
  THESIS.at('(5.42)').check(
    'Efficiency at 1 V is of the order of 10⁻⁸',
    bounded({ least: 3e-9, most: 3e-8 }),
    efficiency,
  ),
  REGRESSION.slow.check(
    'Under a ceiling at a tenth of the period: best velocity',
    within(0.0061, 0.02),
    standard('velocity', { optimize: 'frequency', height: 1.45 }),
  ),
  REGRESSION.check(
    'Fast reactions, held back by mass transfer: best velocity',
    within(0.00114, 0.02),
    standard('velocity', {
      optimize: 'frequency',
      frequency: 0.4,
      reaction: { enabled: true, resistance: 0.01, secondResistance: 0.01, massTransfer: 1 },
    }),
  ),
  THESIS.at('section 3.1.2').slow.check(
    'Equal reactions, direct current: velocity',
    near(0, 1e-5),
    direct(1, 1),
  ),
  REGRESSION.slow.check(
    'The narrow electrode reacts faster: velocity',
    within(0.00696, 0.02),
    direct(0.01, 1),
  ),
  REGRESSION.slow.check(
    'The wide electrode reacts faster: velocity',
    within(-0.00426, 0.02),
    direct(1, 0.01),
  ),
];

const leastSalt = (solve: Solve, voltage: number): number =>
  solve(problemOf('cell', { voltage })).metrics.leastSalt;

const SNAPSHOT_ERROR =
  'Twice the instants lower both errors by a tenth, and a finer mesh changes nothing. The model leaves out the voltage across the diffusion layer, and near a plate the ions follow the square of the charge. The thesis does not say where it samples, or where it parts the layers.';

const nonlinear = [
  REGRESSION.check(
    'Weakly nonlinear at V₀ = 10: velocity',
    near(0.34, 0.01),
    of('nonlinear', 'velocity', { 'stop.maxIterations': 1 }),
  ),
  THESIS.at('Fig. 3.8').check(
    'Butler-Volmer at low voltage: mean field in the gaps, over V₀²',
    near(0.0012, 1e-4),
    metric(problemOf('butler-volmer', { ...AT_LOW_VOLTAGE, voltage: 0.1 }), 'substrateField', 100),
  ),
  REGRESSION.check('1D cell at V₀ = 50: least salt', near(0.484, 0.01), of('cell', 'leastSalt')),
  THESIS.at('Fig. 4.4').inferred.check(
    '1D cell: largest error against PNP, in the diffusion layer',
    bounded({ most: 0.005 }),
    of('cell', 'saltError'),
    knownMiss(SNAPSHOT_ERROR, 0.0068085, ANALYSIS),
  ),
  THESIS.at('Fig. 4.4').inferred.check(
    '1D cell: largest error against PNP, in the Debye layer',
    within(0.025, WIDEST),
    of('cell', 'layerError'),
    knownMiss(SNAPSHOT_ERROR, 0.06672, ANALYSIS),
  ),
  THESIS.at('Fig. 4.3').slow.check(
    '1D cell: the salt first falls below 0.05 between V₀ = 85 and 95',
    HOLDS,
    (solve) => leastSalt(solve, 85) > 0.05 && leastSalt(solve, 95) < 0.05,
  ),
];

export const checks: Check[] = [...closedForms, ...arrays, ...circuit, ...designs, ...nonlinear];
