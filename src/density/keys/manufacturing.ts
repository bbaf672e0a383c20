// The keys of the design maps: a regular shape, and manufacturing constraints.
import { z } from 'zod';
import { valueAt, type Changes } from '../../core/paths.ts';
import { AXES, isSpatial } from '../../mesh/grid.ts';
import { control, type ControlStyle } from '../../problem/controls.ts';
import type { Scene } from '../../problem/scene.ts';
import { complain } from '../../problem/values.ts';
import { filtersDensity } from '../schema.ts';
import { allows, type Feature } from './scope.ts';

export const group = 'Limits and making';

/** Each with its axis and its sign. */
export const HEADINGS = {
  up: [1, 1],
  down: [1, -1],
  right: [0, 1],
  left: [0, -1],
  front: [2, 1],
  back: [2, -1],
} as const;

const HEADING_NAMES = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];
const IN_SPACE_ONLY = /z|front|back/;

/** Options under their own names, but for those that 2D lacks. */
function choices(
  names: string[],
  label = (name: string): string => name,
): ControlStyle<Scene>['choices'] {
  return ({ domain }) =>
    Object.fromEntries(
      names
        .filter((name) => isSpatial(domain) || !IN_SPACE_ONLY.test(name))
        .map((name) => [name, name === '' || name === 'none' ? 'None' : label(name)]),
    );
}

/** What the page sets when a feature that needs true gradients and sharp edges is chosen, if the method has those keys. */
export function crisply(problem: Scene, needsFilter = true): Changes {
  const typeOf = (key: string): unknown => valueAt(problem, [key, 'type']);
  const filtered = filtersDensity({ filter: { type: String(typeOf('filter')) } });
  const changes: Changes = {};
  if (needsFilter && typeOf('filter') && !filtered) changes['filter.type'] = 'density';
  if (needsFilter && typeOf('projection')) changes['projection.type'] = 'tanh';
  if (typeOf('optimizer')) changes['optimizer.type'] = 'mma';
  return changes;
}

/** A feature's control: hidden where it is refused, and named in the closed fold's line while it is on. */
export function offered(feature: Feature, name: string): Partial<ControlStyle<Scene>> {
  const summary = (value: string): string | undefined =>
    ['none', 'false', '', 'undefined'].includes(value) ? undefined : name;
  return { applies: allows(feature), summary, group };
}

const axes = z
  .array(z.enum(AXES), { error: 'must be a list of axes, such as ["y"], or [] for none.' })
  .default(() => []);

export const manufacturingKeys = {
  symmetry: control(axes, {
    label: 'Mirror',
    hint: 'The design is the same on both sides of the middle, whatever the loads.',
    choices: choices(
      ['', 'x', 'y', 'x,y', 'z', 'x,z', 'y,z', 'x,y,z'],
      (name) => `Across ${name.replaceAll(',', ', ')}`,
    ),
    absent: '',
    ...offered('symmetry', 'mirrored'),
  }),
  repeat: z
    .strictObject({
      bays: control(z.int().min(1).max(1000).optional(), {
        label: 'Repeat in bays',
        hint: 'Every bay is the same part.',
        range: () => ({ min: 1, max: 8, step: 1 }),
        switchesOn: () => 3,
        ...offered('repeat', 'bays'),
      }),
      along: control(z.enum(AXES).default('x'), {
        label: 'Bays along',
        hint: 'The axis along which they follow one another.',
        choices: choices([...AXES]),
        applies: ({ repeat }: Scene & { repeat?: { bays?: number } }) => repeat?.bays !== undefined,
        group,
      }),
    })
    .prefault({}),
  extrude: control(z.enum(['none', ...AXES]).default('none'), {
    label: 'Constant section',
    hint: 'The part can then be extruded, or cut from a plate.',
    choices: choices(['none', ...AXES], (name) => `Along ${name}`),
    absent: 'none',
    ...offered('extrude', 'extruded'),
    applies: (problem: Scene) => isSpatial(problem.domain) && allows('extrude')(problem),
  }),
  overhang: control(z.enum(['none', ...HEADING_NAMES]).default('none'), {
    label: 'Print without supports',
    hint: 'Layer by layer in this direction, nothing leans out by more than 45°.',
    choices: choices(['none', ...HEADING_NAMES], (name) => `Building ${name}`),
    alongside: (problem) => crisply(problem),
    restarts: true,
    absent: 'none',
    ...offered('overhang', 'printed'),
  }),
  draw: control(z.enum(['none', ...HEADING_NAMES, ...AXES]).default('none'), {
    label: 'Cast in a mould',
    hint: 'The mould is drawn off this way, so nothing may hook behind it.',
    choices: choices(['none', ...HEADING_NAMES, ...AXES], (name) =>
      name in HEADINGS ? `Drawn ${name}` : `Parted along ${name}`,
    ),
    alongside: (problem) => crisply(problem),
    restarts: true,
    absent: 'none',
    ...offered('draw', 'cast'),
  }),
  robust: control(z.boolean().default(false), {
    label: 'Robust',
    hint: 'It must also work if made too thin or too thick. No member is then narrower than the filter radius.',
    alongside: (problem) => crisply(problem),
    ...offered('robust', 'robust'),
  }),
};

type Manufacturing = z.output<z.ZodObject<typeof manufacturingKeys>>;

export function axisOf(name: Exclude<Manufacturing['draw'], 'none'>): [axis: number, sign: number] {
  return name === 'x' || name === 'y' || name === 'z'
    ? [AXES.indexOf(name), 0]
    : [...HEADINGS[name]];
}

export function checkManufacturing(problem: Scene & Manufacturing, context: z.RefinementCtx): void {
  const { symmetry, repeat, extrude, overhang, draw, domain } = problem;
  for (const [key, name] of Object.entries({
    'repeat.along': repeat.along,
    extrude,
    overhang,
    draw,
  })) {
    if (name === 'none') continue;
    const [axis, sign] = axisOf(name);
    if (axis === 2 && !isSpatial(domain))
      complain(
        context,
        key,
        `is "${name}", but the problem is 2D. Choose a direction in the plane.`,
      );
    if (key !== 'overhang' && key !== 'draw') continue;
    if (sign !== 0 && symmetry.includes(AXES[axis]))
      complain(
        context,
        key,
        `runs one way along ${AXES[axis]}, across which the design is mirrored. Drop that mirror, or choose another direction.`,
      );
    if ((repeat.bays ?? 1) > 1 && repeat.along === AXES[axis])
      complain(
        context,
        key,
        'runs along the bays, which would then not be alike. Choose another direction for one of them.',
      );
  }
}
