import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { LOADED, refuse, type Refusals } from '../../density/keys/scope.ts';
import { control } from '../../problem/controls.ts';
import { keysFor, cpuOnly } from '../../problem/scene.ts';
import { positiveQuantity } from '../../problem/values.ts';

const SHAPES = ['sphere', 'torus', 'ring', 'mobius', 'klein'] as const;
const PHYSICS = ['wetting', 'heat', 'scattering'] as const;
const POLARIZATIONS = ['x', 'y', 'circular'] as const;

export type Shape = (typeof SHAPES)[number];
export type Polarization = (typeof POLARIZATIONS)[number];

interface Setting {
  physics: (typeof PHYSICS)[number];
  surface: Shape;
  pins: { at?: unknown };
}

/** For what applies to one physics only. */
export const under =
  (name: Setting['physics']) =>
  ({ physics }: Pick<Setting, 'physics'>): boolean =>
    physics === name;

/** A surface with no inside bounds no body, and lies within a block. So does any that scatters. */
export function isImmersed({ physics, surface }: Omit<Setting, 'pins'>): boolean {
  return physics === 'scattering' || surface === 'mobius' || surface === 'klein';
}

const laysPins = ({ physics, pins }: Setting): boolean => physics !== 'scattering' && !pins.at;

/** The shapes have sizes of their own, and only the largest count matters. */
const domain = z.strictObject({
  cells: control(z.array(z.int().min(4).max(48)).length(3), {
    label: 'Resolution',
    hint: 'About so many cells across the shape. Waves get half as many.',
    spatialCellCounts: [12 ** 3, 31 ** 3],
    restarts: true,
  }),
  size: z.array(positiveQuantity).length(3).default([1, 1, 1]),
  thickness: positiveQuantity.default(0.06).describe('Of the pattern, as an STL holds it.'),
});

const pins = z.strictObject({
  count: control(z.int().min(1).max(100).default(8), {
    label: 'Pins',
    hint: 'Points at which the liquid is anchored, or the body is held cold.',
    range: () => ({ min: 1, max: 20, step: 1 }),
    applies: laysPins,
  }),
  rows: control(z.int().min(1).max(20).default(2), {
    label: 'Pins round the tube',
    hint: 'Each station along the ring has so many.',
    range: () => ({ min: 1, max: 4, step: 1 }),
    applies: (setting: Setting) =>
      laysPins(setting) &&
      setting.physics === 'wetting' &&
      ['torus', 'ring'].includes(setting.surface),
  }),
  shift: control(z.number().min(0).max(1).default(0), {
    label: 'Slide the pins',
    hint: 'A share of the way round.',
    range: () => ({ min: 0, max: 1, step: 0.05 }),
    applies: (setting: Setting) => laysPins(setting) && setting.surface !== 'sphere',
  }),
  radius: control(z.number().min(0).max(0.5).default(0.1), {
    label: 'Pin radius',
    hint: 'A true point holds less and less as the mesh is refined.',
    range: () => ({ min: 0, max: 0.25, step: 0.01 }),
    applies: ({ physics }: Setting) => physics !== 'scattering',
    group: 'Method',
  }),
  at: z
    .array(z.array(z.number()).length(3))
    .min(1)
    .max(1000)
    .optional()
    .describe('Your own pins, in place of the regular ones.'),
});

const wetting = z.strictObject({
  tension: control(z.number().min(1).max(1e4).default(100), {
    label: 'Surface tension',
    hint: 'Against the pressure. With the curvature term the two grow together.',
    range: () => ({ min: 1, max: 3, step: 0.1 }),
    logarithmic: true,
    applies: under('wetting'),
  }),
  curvature: control(z.boolean().default(true), {
    label: 'Curvature loads the liquid',
    hint: 'The paper’s equation has this term, but its table fits better without.',
    applies: (setting: Setting) => setting.physics === 'wetting' && !isImmersed(setting),
    group: 'Method',
  }),
});

function convexity(
  physics: Setting['physics'],
  usual: number,
  least: number,
): z.ZodDefault<z.ZodNumber> {
  return control(z.number().min(1e-8).max(10).default(usual), {
    label: 'Convexity q',
    hint: 'The larger it is, the more grey acts as the structure does.',
    range: () => ({ min: least, max: least + 4, step: 0.5 }),
    logarithmic: true,
    applies: under(physics),
  });
}

const wave = z.strictObject({
  wavelength: control(positiveQuantity.max(100).default(2), {
    label: 'Wavelength',
    hint: 'The sphere is 2 across, and the other shapes about 3.5.',
    range: () => ({ min: 1.5, max: 5, step: 0.1 }),
    applies: under('scattering'),
  }),
  polarization: control(z.enum(POLARIZATIONS).default('x'), {
    label: 'Polarization',
    hint: 'The wave travels along z, with its electric field across that.',
    options: { x: 'Along x', y: 'Along y', circular: 'Circular' },
    applies: under('scattering'),
  }),
  convexity: convexity('scattering', 1e-3, -4),
  loss: control(z.number().min(0).max(100).default(3), {
    label: 'Loss in grey',
    hint: 'Without it, as in the paper, grey rings with the wave and never leaves.',
    range: () => ({ min: 0, max: 5, step: 0.1 }),
    applies: under('scattering'),
    group: 'Method',
  }),
});

function refuses({ surface }: Setting): Refusals {
  return {
    ...refuse(
      'the pattern is a skin on a given curved surface, with no rows, layers or depth',
      'repeat',
      'extrude',
      'overhang',
      'draw',
    ),
    ...refuse('the pattern is not an elastic body', ...LOADED),
    ...refuse('its area is held at the open share', 'minimize'),
    ...(surface !== 'sphere' &&
      surface !== 'torus' &&
      refuse('a twisted surface is not its own mirror image', 'symmetry')),
  };
}

const keys = z.strictObject({
  ...keysFor('manifold'),
  domain,
  surface: control(z.enum(SHAPES).default('sphere'), {
    label: 'Surface',
    hint: 'The last two have only one side.',
    options: {
      sphere: 'Sphere',
      torus: 'Torus',
      ring: 'Möbius ring',
      mobius: 'Möbius strip',
      klein: 'Klein bottle',
    },
    restarts: true,
  }),
  physics: control(z.enum(PHYSICS).default('heat'), {
    label: 'Pattern',
    hint: 'What the pattern is made of, and what it is for.',
    options: {
      wetting: 'Texture under a liquid',
      heat: 'Heat sink',
      scattering: 'Conductor in a wave',
    },
    restarts: true,
  }),
  openFraction: control(z.number().min(0.02).max(0.98).default(0.75), {
    label: 'Open share',
    hint: 'The part of the surface that the pattern leaves bare.',
    range: () => ({ min: 0.2, max: 0.9, step: 0.01 }),
  }),
  filterRadius: control(positiveQuantity.max(10).default(0.06), {
    label: 'Filter radius',
    hint: 'It smooths along the surface. Features are about four times as wide.',
    range: () => ({ min: 0.02, max: 0.2, step: 0.005 }),
  }),
  pins: pins.prefault({}),
  wetting: wetting.prefault({}),
  heat: z.strictObject({ convexity: convexity('heat', 1e-4, -6) }).prefault({}),
  wave: wave.prefault({}),
  projection: z
    .strictObject({
      beta: control(z.number().min(1).max(1024).default(32), {
        label: 'Final sharpness β',
        hint: 'It doubles from 1 up to this.',
        range: () => ({ min: 1, max: 128, step: 1 }),
        summary: (value) => `β up to ${value}`,
        group: 'Method',
      }),
    })
    .prefault({}),
  continuation: z.strictObject({ every: z.int().min(1).max(1000).default(15) }).prefault({}),
  optimizer: z.strictObject({ move: z.number().min(0.001).max(1).default(0.1) }).prefault({}),
  stop: z
    .strictObject({
      maxIterations: z.int().min(1).max(1_000_000).default(150),
      change: z.number().min(0).max(1).default(0),
      stall: z.number().min(0).max(1).default(0.005),
    })
    .prefault({}),
  backend: cpuOnly,
  ...featureKeys,
});

export const schema = keys.superRefine(checkFeatures('manifold', { refuses }));

export type ManifoldProblem = z.output<typeof schema>;
export type ManifoldInput = z.input<typeof schema>;
