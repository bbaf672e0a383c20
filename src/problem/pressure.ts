// Loads that move with the design: where a fluid stands under pressure, and where it must not get to.
import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { AXES, nodeCount, product, type Grid } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { overDesign } from '../views/layers.ts';
import type { Suggestion, View } from '../views/presentation.ts';
import { control } from './controls.ts';
import { thicknessOf } from './dimensions.ts';
import { item, type ItemStyle } from './items.ts';
import type { Scene } from './scene.ts';
import { nameOf, nodesOf } from './selection.ts';
import { STRUCTURE_VIEWS } from './structure-fields.ts';
import { quantity, region } from './values.ts';

export const PRESSURE_STYLE: ItemStyle<unknown, { pressure?: number }> = {
  noun: 'pressure',
  glyph: 'water',
  order: 25,
  placement: 'edge',
  create: ({ at, last }) => ({ at, pressure: last?.pressure || 1 }),
  tool: {
    label: 'Fluid',
    tip: 'Click near an edge to put it under pressure, or drag along a part of it.',
    rank: 1,
  },
  fields: { pressure: 'Pressure' },
};

const vent = item(z.strictObject({ at: region }), {
  noun: 'vent',
  glyph: 'dashes',
  order: 20,
  placement: 'edge',
  create: ({ at }) => ({ at }),
  tool: {
    label: 'Vent',
    tip: 'Click near an edge that must stay dry, or drag along a part of it.',
    rank: 2,
  },
});

export const pressureKeys = {
  pressures: z
    .array(item(z.strictObject({ at: region, pressure: quantity.default(1) }), PRESSURE_STYLE))
    .default(() => []),
  vents: z.array(vent).default(() => []),
  loadSensitivities: control(z.boolean().default(true), {
    label: 'Load sensitivities',
    hint: 'Lets the optimizer know that moving a wall moves the load on it.',
    applies: ({ pressures }: Pressurized) => pressures.length > 0,
    restarts: true,
  }),
};

export type Pressurized = Scene & {
  pressures: { at: Region; pressure?: number }[];
  vents: { at: Region }[];
};

export interface PressureNodes {
  /** NaN where none is given. Where two meet, the later one holds. */
  given: Float64Array;
  /** Those that are open to the air. A given pressure comes first. */
  vented: number[];
}

/** Throws if a pressure or a vent would have no effect, since others hold at all of its nodes. */
export function pressureNodes({ domain, pressures, vents }: Pressurized): PressureNodes {
  const given = new Float64Array(nodeCount(domain)).fill(NaN);
  const pressed = pressures.flatMap(({ at, pressure }, index) => {
    const path = ['pressures', index];
    return pressure === undefined ? [] : { path, pressure, nodes: nodesOf(domain, at, path) };
  });
  for (const { nodes, pressure } of pressed) for (const node of nodes) given[node] = pressure;
  for (const { path, nodes, pressure } of pressed) {
    if (nodes.some((node) => given[node] === pressure)) continue;
    throw new InputError(
      `${nameOf(path)} lies wholly under a later pressure, which holds in its place. Move or remove one of them.`,
      path,
    );
  }
  const vented = vents.flatMap(({ at }, index) => {
    const path = ['vents', index];
    const nodes = nodesOf(domain, at, path);
    if (nodes.some((node) => !given[node]))
      return nodes.filter((node) => Number.isNaN(given[node]));
    throw new InputError(
      `${nameOf(path)} lies wholly where a pressure is given, and a place cannot be both wet and dry. ` +
        'Move the vent, or shorten the pressure.',
      path,
    );
  });
  return { given, vented };
}

/** Throws unless there is a pressure to hold back, and a vent or another pressure to keep it from. */
export function requireTwoSides({ given, vented }: PressureNodes): void {
  if (!given.some((pressure) => Math.abs(pressure) >= 1e-30))
    throw new InputError(
      'There is no pressure, so there is nothing to hold back. Add one, or raise it.',
      ['pressures'],
    );
  if (vented.length === 0 && new Set(given.filter((pressure) => !Number.isNaN(pressure))).size < 2)
    throw new InputError(
      'There is no vent, so nothing tells the dry side from the wet. Add a vent where the fluid must not reach.',
      ['vents'],
    );
}

export function noWallCanPart(): InputError {
  return new InputError(
    'A pressure touches a vent, or kept void joins them, so no wall can part them. Move one of them, or free some void.',
    ['vents'],
  );
}

/** The resultant of nodal forces, as the metrics `forceX`, `forceY` and in 3D `forceZ`. */
export function resultantOf({ cells }: Grid, forces: Float64Array): Record<string, number> {
  const sums = cells.map(() => 0);
  for (let k = 0; k < forces.length; k++) sums[k % sums.length] += forces[k];
  return Object.fromEntries(sums.map((sum, axis) => [`force${AXES[axis].toUpperCase()}`, sum]));
}

/** A frame has the fields `pressure` and `force`, besides a structure's. */
export const PRESSURE_VIEWS: View<Pressurized & { loads?: unknown[] }>[] = [
  {
    id: 'pressure',
    label: 'Pressure',
    colour: { field: 'pressure', title: 'Pressure', unit: 'stress', ramp: 'water' },
    layers: overDesign('forces', 'force'),
    applies: ({ pressures, loads = [] }) => pressures.length > 0 || loads.length === 0,
  },
  ...STRUCTURE_VIEWS.map((view) =>
    view.displacement ? { ...view, layers: overDesign('forces', 'force') } : view,
  ),
];

export const IGNORE_MOVING_LOAD: Suggestion<Pressurized & { loadSensitivities: boolean }> = {
  text: 'Hide from the optimizer that the load moves',
  changes: () => ({ loadSensitivities: false }),
  applies: ({ pressures, loadSensitivities }) => loadSensitivities && pressures.length > 0,
};

/** About what the largest pressure puts on a quarter of the domain's section. */
export function usualForce(problem: Scene & { pressures: { pressure: number }[] }): number {
  const { size } = problem.domain;
  const side = (product(size) * thicknessOf(problem)) / Math.max(...size);
  return (side * Math.max(0, ...problem.pressures.map(({ pressure }) => Math.abs(pressure)))) / 4;
}
