// What makes a structure a mechanism: an output port, and springs that stand for the workpiece.
import { z } from 'zod';
import { roundToDigits } from '../core/numbers.ts';
import { item, type ItemStyle } from './items.ts';
import { elasticMaterials } from './materials.ts';
import type { Body } from './structure.ts';
import { perAxis, quantity, region, vector } from './values.ts';

export const OUTPUT_STYLE: ItemStyle = {
  noun: 'output port',
  glyph: 'probe',
  order: 70,
  fields: { direction: 'Direction' },
  carries: ['springs'],
  joinedTo: ['loads', 'supports'],
};

export const outputPort = item(z.strictObject({ at: region, direction: vector }), OUTPUT_STYLE);

const spring = item(z.strictObject({ at: region, stiffness: perAxis(quantity.min(0)) }), {
  noun: 'spring',
  glyph: 'spring',
  order: 40,
  create: ({ at, last, zero }) => ({ at, stiffness: last?.stiffness ?? zero.with(0, 0.1) }),
  fields: { stiffness: 'Stiffness' },
});

export const springs = z.array(spring).default(() => []);

type Sprung = Body & { springs: z.output<typeof springs> };

/** The springs stiffen with the material, so that it stays the same mechanism. */
export const sprungMaterials = elasticMaterials<Sprung>(({ springs }, factor) => ({
  springs: springs.map(({ at, stiffness }) => ({
    at,
    stiffness: stiffness.map((part) => roundToDigits(part * factor, 10)),
  })),
}));
