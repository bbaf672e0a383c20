// What makes a structure a mechanism: an output port, and springs that stand for the workpiece.
import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { roundToDigits } from '../core/numbers.ts';
import { times, unit } from '../mesh/vectors.ts';
import { item, type ItemStyle } from './items.ts';
import { elasticMaterials } from './materials.ts';
import type { Site } from './selection.ts';
import { nodalLoad, type Body, type NodalLoad, type Structure } from './structure.ts';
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
export type Mechanism = Structure & Sprung & { output: z.output<typeof outputPort> };

/** The weights l for which lᵀu is minus the port's mean travel along its direction. */
export function outputProbe(site: Site, output: z.output<typeof outputPort>): NodalLoad {
  if (Math.hypot(...output.direction) === 0) {
    throw new InputError('The output port has no direction. Give it one, such as [-1, 0].', [
      'output',
    ]);
  }
  return nodalLoad(
    site,
    { at: output.at, force: times(unit(output.direction), -1), spread: 'uniform' },
    ['output'],
  );
}

/** A spring's stiffness is shared among its nodes as a force would be. */
export function springDiagonal(problem: Sprung, unknownCount: number): Float64Array {
  const diagonal = new Float64Array(unknownCount);
  problem.springs.forEach(({ at, stiffness }, index) => {
    const { unknowns, forces } = nodalLoad(problem, { at, force: stiffness, spread: 'uniform' }, [
      'springs',
      index,
    ]);
    forces.forEach((share, entry) => (diagonal[unknowns[entry]] += share));
  });
  return diagonal;
}

/** The springs stiffen with the material, so that it stays the same mechanism. */
export const sprungMaterials = elasticMaterials<Sprung>(({ springs }, factor) => ({
  springs: springs.map(({ at, stiffness }) => ({
    at,
    stiffness: stiffness.map((part) => roundToDigits(part * factor, 10)),
  })),
}));
