// The keys of an elastic structure, and the arrays that they stand for.
import { z } from 'zod';
import { InputError, type Path } from '../core/errors.ts';
import { SHARES } from '../fem/elements/spread.ts';
import { AXES, nodeCount, type Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { control } from './controls.ts';
import { isPlane } from './dimensions.ts';
import { item, type Entry, type Seed } from './items.ts';
import type { Scene, SolverSettings } from './scene.ts';
import { nodesOnShape, nameOf, type Site } from './selection.ts';
import { positiveQuantity, region, spread, vector, voidRatio } from './values.ts';

const material = z.strictObject({
  young: control(positiveQuantity.default(1), {
    label: 'Young’s modulus',
    hint: 'How stiff the solid is: twice as stiff bends half as far.',
    group: 'Material and units',
    summary: (value) => `E = ${value}`,
  }),
  poisson: control(z.number().gt(-1).lt(0.5).default(0.3), {
    label: 'Poisson’s ratio',
    hint: 'How much the solid narrows when it is stretched.',
    group: 'Material and units',
    range: () => ({ min: 0, max: 0.49, step: 0.01 }),
    summary: (value) => `ν = ${value}`,
  }),
  plane: control(z.enum(['stress', 'strain']).default('stress'), {
    label: 'Section',
    hint: 'A thin plate is in plane stress; a slice of a long body, in plane strain.',
    group: 'Material and units',
    options: { stress: 'Plane stress', strain: 'Plane strain' },
    applies: isPlane,
  }),
  voidRatio: voidRatio.default(1e-9),
});

const support = item(z.strictObject({ at: region, fix: z.array(z.enum(AXES)).min(1) }), {
  noun: 'support',
  glyph: 'support',
  order: 60,
  placement: 'support',
  anchors: true,
  create: ({ at, zero }) => ({ at, fix: AXES.slice(0, zero.length) }),
  tool: {
    label: 'Support',
    tip: 'Click for a point, or drag along an edge.',
    rank: 4,
    first: true,
  },
  title: 'Pressures and supports',
});

const load = item(
  z.strictObject({ at: region, force: vector, spread, case: z.int().min(1).default(1) }),
  {
    noun: 'load',
    glyph: 'arrow',
    order: 80,
    placement: 'arrow',
    create({ at, last, zero, problem }: Seed<Scene, Entry>) {
      // A plate is loaded across its plane.
      const down = zero.length > problem.domain.cells.length ? 2 : 1;
      const size = Math.hypot(...(last?.force ?? [0])) || 1;
      return { at, force: zero.with(down, -size), case: last?.case ?? 1 };
    },
    tool: { label: 'Load', tip: 'Click to add a load. Drag to aim or spread it.', rank: 3 },
    fields: { force: 'Force', case: 'Case' },
    title: 'Loads and supports',
    carries: ['springs', 'limits.displacement', 'masses'],
    joinedTo: ['supports'],
    borne: true,
  },
);

/** All of a structure but its loads. */
export const bodyKeys = {
  material: material.prefault({}),
  supports: z.array(support).default(() => []),
};

export const structureKeys = { ...bodyKeys, loads: z.array(load).default(() => []) };

export type Body = Scene & { solver?: SolverSettings } & z.output<z.ZodObject<typeof bodyKeys>>;
export type Structure = Body & { loads: Load[] };
export type Support = z.output<typeof support>;
export type Load = z.output<typeof load>;

/** Non-zero where a displacement is held. Unknowns go node by node, and at each axis by axis. */
export function fixedUnknowns(
  body: Site & Pick<Body, 'supports'>,
  count = nodeCount(body.domain),
  select = (at: Region, path: Path): number[] => nodesOnShape(body, at, path),
): Uint8Array {
  const { domain, supports } = body;
  const dimensions = domain.cells.length;
  if (supports.length === 0) {
    throw new InputError(
      `There are no supports, so nothing holds the structure. Add supports that hold ${dimensions === 2 ? 'x and y' : 'x, y and z'}.`,
      ['supports'],
    );
  }
  const fixed = new Uint8Array(dimensions * count);
  supports.forEach(({ at, fix }, index) => {
    for (const node of select(at, ['supports', index])) {
      for (const axis of fix) fixed[dimensions * node + AXES.indexOf(axis)] = 1;
    }
  });
  return fixed;
}

/** A load as forces on nodes. */
export interface NodalLoad {
  path: Path;
  nodes: number[];
  unknowns: number[];
  /** On each of those unknowns. */
  forces: number[];
}

export function nodalLoad(site: Site, load: Omit<Load, 'case'>, path: Path): NodalLoad {
  const nodes = nodesOnShape(site, load.at, path);
  return sharedLoad(load.force, nodes, SHARES[load.spread](site.domain, nodes), path);
}

export function sharedLoad(
  force: Vector,
  nodes: number[],
  shares: number[],
  path: Path,
): NodalLoad {
  return {
    path,
    nodes,
    unknowns: nodes.flatMap((node) => force.map((_, axis) => force.length * node + axis)),
    forces: shares.flatMap((share) => force.map((part) => share * part)),
  };
}

/** The sum of loads, less what goes straight into the supports. */
export function loadVector(loads: NodalLoad[], fixed: Uint8Array): Float64Array {
  const vector = new Float64Array(fixed.length);
  for (const { path, unknowns, forces } of loads) {
    let acts = false;
    forces.forEach((force, entry) => {
      const unknown = unknowns[entry];
      if (fixed[unknown] || force === 0) return;
      vector[unknown] += force;
      acts = true;
    });
    if (!acts) {
      throw new InputError(
        `${nameOf(path)} lies wholly on a support, which holds it still. ` +
          'Move it, or turn it in a direction that the support leaves free.',
        path,
      );
    }
  }
  if (vector.every((force) => force === 0)) {
    const { path } = loads[0];
    throw new InputError(
      `${nameOf(path)} is cancelled by the other loads of its case. Move or turn one of them.`,
      path,
    );
  }
  return vector;
}

/** The loads, grouped by case in ascending order. */
export function loadsByCase(
  structure: Site & Pick<Structure, 'loads'>,
  toNodes = (load: Load, path: Path): NodalLoad => nodalLoad(structure, load, path),
): NodalLoad[][] {
  const { loads } = structure;
  if (loads.length === 0) {
    throw new InputError('There is no load, so there is nothing to carry. Add a load.', ['loads']);
  }
  const nodal = loads.map((load, index) => {
    const path = ['loads', index];
    if (Math.hypot(...load.force) >= 1e-30) return toNodes(load, path);
    throw new InputError(`${nameOf(path)} is zero. Give it a force, or remove it.`, path);
  });
  const cases = [...new Set(loads.map((load) => load.case))].sort((a, b) => a - b);
  return cases.map((number) => nodal.filter((_, index) => loads[index].case === number));
}

export function checkOneCase({ loads }: { loads: Load[] }, context: z.RefinementCtx): void {
  const index = loads.findIndex((load) => load.case !== loads[0].case);
  const message = 'is a second load case, but this method has one. Put all loads in the same case.';
  if (index >= 0) context.addIssue({ code: 'custom', path: ['loads', index, 'case'], message });
}
