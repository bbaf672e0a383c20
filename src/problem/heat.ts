// The keys of a body that conducts heat from its sources to its sinks.
import { z } from 'zod';
import { control } from './controls.ts';
import { inMetres } from './materials.ts';
import type { Suggestion, View } from '../views/presentation.ts';
import type { Scene, SolverSettings } from './scene.ts';
import { positiveQuantity, quantity, region, spread, voidRatio } from './values.ts';

const material = z.strictObject({
  conductivity: control(positiveQuantity.default(1), {
    label: 'Conductivity',
    hint: 'How well the solid carries heat. It scales the temperature, not the shape.',
    group: 'Material and units',
    summary: (value) => `k = ${value}`,
  }),
  voidRatio: control(voidRatio.default(1e-3), {
    label: 'Filler’s share',
    hint: 'The conductivity of the rest of the plate, over the solid’s.',
    group: 'Material and units',
  }),
});

export const heatKeys = {
  material: material.prefault({}),
  sinks: z.array(z.strictObject({ at: region })).default(() => []),
  sources: z.array(z.strictObject({ at: region, power: quantity, spread })).default(() => []),
};

export type HeatedBody = Scene & { solver: SolverSettings } & z.output<
    z.ZodObject<typeof heatKeys>
  >;

export const TEMPERATURE_VIEW: View = {
  id: 'temperature',
  label: 'Temperature',
  colour: {
    field: 'temperature',
    title: 'Temperature above the sink',
    unit: 'temperature',
    ramp: 'heat',
  },
};

/** Typical handbook conductivities, in W/(m·K). */
const CONDUCTORS = { Copper: 400, Aluminium: 237, Brass: 110, Steel: 50 };

export const conductors: Suggestion<HeatedBody>[] = Object.entries(CONDUCTORS).map(
  ([text, conductivity]) => ({
    text,
    changes: (problem) => ({
      'material.conductivity': inMetres(problem) ? conductivity : conductivity / 1000,
      units: { length: inMetres(problem) ? 'm' : 'mm', power: 'W', temperature: 'K' },
    }),
  }),
);
