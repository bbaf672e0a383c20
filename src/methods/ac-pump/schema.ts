import { z } from 'zod';
import { control, type SliderRange } from '../../problem/controls.ts';
import { keysFor, cpuOnly, planeDomain } from '../../problem/scene.ts';

const LAYOUTS = ['planar', 'coating', 'two-level', 'step', 'groove', 'free', 'cell'] as const;

type LayoutName = (typeof LAYOUTS)[number];

interface Setup {
  layout: LayoutName;
  model: string;
  reaction: { enabled: boolean };
}

export function within(...layouts: LayoutName[]): (problem: Setup) => boolean {
  return ({ layout }) => layouts.includes(layout);
}

export const isPump = ({ layout }: Setup): boolean => layout !== 'cell';
export const isFlat = within('planar', 'coating', 'two-level');
export const isLinear = (problem: Setup): boolean => isPump(problem) && problem.model === 'linear';
const reacts = ({ reaction }: Setup): boolean => reaction.enabled;

/** Whether it changes anything, and does not only analyse. */
export const designs = (problem: Setup & { optimize: string }): boolean =>
  isLinear(problem) && problem.optimize !== 'nothing';

const from = (min: number, max: number, step: number) => (): SliderRange => ({ min, max, step });

function size(
  label: string,
  hint: string,
  usual: number,
  applies: (problem: Setup) => boolean,
  most = 10,
): z.ZodDefault<z.ZodNumber> {
  return control(z.number().min(0.1).max(30).default(usual), {
    label,
    hint,
    range: ({ layout }: Setup) => from(0.25, layout === 'planar' ? most : 3, 0.05)(),
    restarts: true,
    applies,
  });
}

const sizes = z.strictObject({
  width: size('Width W₁', 'Of the electrode, or of its first part.', 1, isPump, 5),
  gap: size('Gap G₁', 'All lengths are in units of the finest feature.', 1, isPump, 5),
  secondWidth: size(
    'Width W₂',
    'Of the second electrode, or the second part.',
    1,
    within('planar', 'two-level', 'step', 'groove'),
  ),
  secondGap: size('Gap G₂', 'With equal gaps nothing is pumped.', 3, within('planar')),
  rise: size('Step H₁', 'It lifts the part that slips forwards.', 1, within('step', 'groove')),
  depth: size('Groove H₂', 'It hides the part that slips backwards.', 1, within('groove')),
});

function resistance(label: string, hint: string): z.ZodDefault<z.ZodNumber> {
  return control(z.number().min(1e-3).max(1e6).default(10), {
    label,
    hint,
    range: from(-2, 3, 0.1),
    logarithmic: true,
    applies: reacts,
  });
}

const reaction = z.strictObject({
  enabled: control(z.boolean().default(false), {
    label: 'Electrode reactions',
    hint: 'A Faradaic current leaks through the double layer.',
    applies: within('planar'),
  }),
  resistance: resistance('Charge transfer, first', 'The lower it is, the more leaks.'),
  secondResistance: resistance('Charge transfer, second', 'If this is lower, slow flow reverses.'),
  massTransfer: control(z.number().min(0).max(1e3).default(0), {
    label: 'Mass transfer',
    hint: 'The Warburg constant: reactants must diffuse to the metal.',
    range: from(0, 1, 0.02),
    applies: reacts,
  }),
});

const outline = z.strictObject({
  curvature: control(z.number().min(1).max(100).default(6.66), {
    label: 'Curvature limit',
    hint: 'Curvature times length. Two half circles need 6.3.',
    range: from(4, 20, 0.02),
    restarts: true,
    applies: within('free'),
  }),
  undercut: control(z.boolean().default(false), {
    label: 'Allow overhangs',
    hint: 'They are hard to make.',
    restarts: true,
    applies: within('free'),
  }),
  segments: z.int().min(8).max(200).default(100),
});

const device = z.strictObject({
  length: control(z.number().min(0.1).max(1e4).default(10), {
    label: 'Unit of length, µm',
    hint: 'A smaller pump is faster, at a higher frequency.',
    group: 'Method',
    range: from(1, 50, 1),
    applies: isPump,
  }),
  concentration: control(z.number().min(1e-4).max(1e3).default(1), {
    label: 'Salt, mM',
    hint: 'More salt charges the double layer sooner.',
    group: 'Method',
    range: from(-2, 1, 0.1),
    logarithmic: true,
    applies: isPump,
  }),
});

export const schema = z.strictObject({
  ...keysFor('ac-pump'),
  domain: planeDomain([24, 400], { label: 'Width', hint: 'Not used.', applies: () => false }),
  layout: z.enum(LAYOUTS),
  optimize: control(z.enum(['all', 'frequency', 'nothing']).default('all'), {
    label: 'Optimize',
    hint: 'The sliders give the start of whatever is optimized.',
    options: { all: 'Design and frequency', frequency: 'Frequency', nothing: 'Nothing' },
    restarts: true,
    applies: isLinear,
  }),
  frequency: control(z.number().min(1e-6).max(1e3).default(1), {
    label: 'Frequency ω',
    hint: 'Too slow, and the electrodes are screened. Too fast, and they never charge.',
    range: (problem: Setup) => (isPump(problem) ? from(-2, 2, 0.05) : from(-0.3, 1, 0.05))(),
    logarithmic: true,
    restarts: true,
  }),
  voltage: control(z.number().min(1e-3).max(1e3).default(1), {
    label: 'Voltage V₀',
    hint: 'On each electrode, in units of 26 mV.',
    range: (problem: Setup) => from(-1, isPump(problem) ? 2 : 1.95, 0.05)(),
    logarithmic: true,
  }),
  sizes: sizes.prefault({}),
  coating: control(z.number().min(0.01).max(1).default(1), {
    label: 'Capacitance under the coating',
    hint: 'As a share of the bare metal’s.',
    range: from(0.05, 1, 0.01),
    restarts: true,
    applies: within('two-level'),
  }),
  outline: outline.prefault({}),
  model: control(z.enum(['linear', 'weakly-nonlinear']).default('linear'), {
    label: 'Double layer',
    hint: 'Only the linear model is optimized.',
    options: { linear: 'Linear', 'weakly-nonlinear': 'Weakly nonlinear' },
    restarts: true,
    applies: within('planar'),
  }),
  reaction: reaction.prefault({}),
  plot: control(z.enum(['velocity', 'real-units', 'impedance']).default('velocity'), {
    label: 'Chart',
    hint: 'What is drawn against the frequency.',
    options: { velocity: 'Velocity', 'real-units': 'µm/s and kHz', impedance: 'Impedance' },
    applies: isPump,
  }),
  stern: control(z.number().min(0).max(100).default(0), {
    label: 'Stern layer δ',
    hint: 'The Debye layer’s capacitance over the Stern layer’s, which takes voltage and drives no flow.',
    group: 'Method',
    range: (problem: Setup) => from(isPump(problem) ? 0 : 0.5, 3, 0.05)(),
    summary: (value) => `δ = ${value}`,
  }),
  height: control(z.number().min(0.05).max(1e3).default(40), {
    label: 'Channel height',
    hint: 'A ceiling lower than half the period speeds the pump up.',
    group: 'Method',
    range: from(-0.5, 1.6, 0.05),
    logarithmic: true,
    applies: isFlat,
  }),
  device: device.prefault({}),
  debyeLength: z.number().min(1e-5).max(0.01).default(0.001).describe('Over half the 1D cell.'),
  instants: control(z.int().min(8).max(256).multipleOf(4).default(32), {
    label: 'Instants in a period',
    hint: 'The nonlinear model is solved at so many times. A high voltage needs more.',
    group: 'Method',
    applies: (problem: Setup) => isPump(problem) && !isLinear(problem),
  }),
  stop: z
    .strictObject({
      change: z.number().min(0).default(1e-4),
      maxIterations: z.int().min(1).max(1_000_000).default(1000),
    })
    .prefault({}),
  backend: cpuOnly,
});

export type PumpProblem = z.output<typeof schema>;
export type PumpInput = z.input<typeof schema>;
