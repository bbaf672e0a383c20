import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import { stallKey, densityKeys } from '../../density/schema.ts';
import { control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { item } from '../../problem/items.ts';
import { PRESSURE_STYLE, pressureKeys } from '../../problem/pressure.ts';
import { keysFor, cpuOnly } from '../../problem/scene.ts';
import { structureKeys } from '../../problem/structure.ts';
import { quantity, region } from '../../problem/values.ts';

const pressure = z
  .strictObject({
    at: region,
    pressure: control(quantity.optional(), {
      label: 'Inlet pressure',
      hint: 'The first pressure. Laplace’s equation lets it fall to the others.',
      range({ pressures: [, { pressure = 1 }] }: Loaded) {
        return { min: pressure, max: 20 * pressure, step: pressure / 2 };
      },
      // As in a chamber, where a kept pipe leads from one pressure to the other.
      applies: ({ pressures, keep }) =>
        pressures.length === 2 &&
        pressures.every((each) => Number(each.pressure) > 0) &&
        keep.length > 0,
    }),
    inflow: quantity
      .optional()
      .describe('In place of a pressure: its slope −∂P/∂n, inwards from an edge.'),
  })
  .refine(({ pressure, inflow }) => pressure === undefined || inflow === undefined, {
    error: 'has both a pressure and an inflow. Give it one of them.',
  })
  .transform((each) => (each.inflow === undefined ? { pressure: 1, ...each } : each));

const keys = z.strictObject({
  ...keysFor('level-set'),
  ...structureKeys,
  keep: densityKeys.keep,
  volumeFraction: densityKeys.volumeFraction,
  perimeterWeight: control(quantity.min(0).default(0), {
    label: 'Perimeter weight',
    hint: 'The price μ of a length of boundary. It closes small holes and smooths the rest.',
    range(problem: Loaded) {
      const max = roundToDigits(energyScale(problem), 1);
      return { min: 0, max, step: roundToDigits(max / 100, 1) };
    },
  }),
  initial: z
    .strictObject({
      holes: control(z.int().min(0).max(200).default(6), {
        label: 'Holes across',
        hint: 'Holes move, merge and close, but no new ones are drilled. So the start matters.',
        range: () => ({ min: 1, max: 12, step: 1 }),
        restarts: true,
      }),
    })
    .prefault({}),
  ...pressureKeys,
  pressures: item(z.array(pressure), {
    ...PRESSURE_STYLE,
    fields: { pressure: 'Pressure', inflow: 'Inflow' },
  }).default(() => []),
  optimizer: z
    .strictObject({
      move: control(z.number().min(0.01).max(0.9).default(0.5), {
        label: 'Move limit',
        hint: 'The most that the boundary may move in one step, in cells.',
        group: 'Method',
        range: () => ({ min: 0.1, max: 0.8, step: 0.05 }),
      }),
    })
    .prefault({}),
  stop: stallKey(1e-3, 600),
  backend: cpuOnly,
});

interface Loaded {
  domain: { size: number[]; thickness: number };
  material: { young: number };
  keep: unknown[];
  loads: { force: number[] }[];
  pressures: { pressure?: number; inflow?: number }[];
}

/** A perimeter weight at which few holes are left: about F² / (E t L). */
function energyScale({ domain: { size, thickness }, material, loads, pressures }: Loaded): number {
  const length = Math.max(...size);
  const forces = [
    ...loads.map(({ force }) => 10 * Math.hypot(...force)),
    ...pressures.map(
      ({ pressure = 0, inflow = 0 }) =>
        (Math.abs(pressure + inflow * length) * length * thickness) / 2,
    ),
  ];
  return (Math.max(0, ...forces) || 1) ** 2 / (material.young * thickness * length);
}

export const schema = keys.superRefine(checkPlane);

export type LevelSetProblem = z.output<typeof schema>;
export type LevelSetInput = z.input<typeof schema>;
