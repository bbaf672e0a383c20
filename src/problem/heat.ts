// The keys of a body that conducts heat from its sources to its sinks.
import { z } from 'zod';
import type { Suggestion, View } from '../views/presentation.ts';
import { control } from './controls.ts';
import { item } from './items.ts';
import { inMetres } from './materials.ts';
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

const sink = item(z.strictObject({ at: region }), {
  noun: 'sink',
  glyph: 'bar',
  order: 15,
  placement: 'line',
  anchors: true,
  create: ({ at }) => ({ at }),
  tool: {
    label: 'Sink',
    tip: 'Click for a cold spot, or drag along an edge.',
    rank: 4,
    first: true,
  },
  title: 'Sources and sinks',
});

const source = item(z.strictObject({ at: region, power: quantity, spread }), {
  noun: 'source',
  glyph: 'sun',
  order: 10,
  placement: 'area',
  create: ({ at, last }) => ({ at, power: last?.power ?? 1 }),
  tool: { label: 'Source', tip: 'Click for a hot spot, or drag over an area.', rank: 3 },
  fields: { power: 'Power' },
  joinedTo: ['sinks'],
});

export const heatKeys = {
  material: material.prefault({}),
  sinks: z.array(sink).default(() => []),
  sources: z.array(source).default(() => []),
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

export const totalPower = ({ sources }: HeatedBody): number =>
  sources.reduce((sum, { power }) => sum + Math.abs(power), 0);
