// The keys that ask for a regular shape, or for one that can be made.
import { z } from 'zod';
import { valueAt, type Changes } from '../../core/paths.ts';
import { AXES, isSpatial } from '../../mesh/grid.ts';
import { control, type ControlStyle } from '../../problem/controls.ts';
import type { Scene } from '../../problem/scene.ts';
import { symmetry } from '../../problem/symmetry.ts';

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

/** What the page sets when an option that needs true derivatives and sharp edges is chosen. */
export const crisply = (problem: Scene): Changes => ({
  'filter.type': valueAt(problem, ['filter', 'type']) === 'helmholtz' ? 'helmholtz' : 'density',
  'projection.type': 'tanh',
  'optimizer.type': 'mma',
});

export const named = (name: string) => (value: string) =>
  ['none', 'false', '', 'undefined'].includes(value) ? undefined : name;

export const makingKeys = {
  symmetry: control(symmetry, {
    label: 'Mirror',
    hint: 'The design is the same on both sides of the middle, whatever the loads.',
    choices: choices(
      ['', 'x', 'y', 'x,y', 'z', 'x,z', 'y,z', 'x,y,z'],
      (name) => `Across ${name.replaceAll(',', ', ')}`,
    ),
    summary: named('mirrored'),
    group,
  }),
  repeat: z
    .strictObject({
      bays: control(z.int().min(1).max(1000).optional(), {
        label: 'Repeat in bays',
        hint: 'Every bay is the same part.',
        range: () => ({ min: 1, max: 8, step: 1 }),
        switchesOn: () => 3,
        summary: named('bays'),
        group,
      }),
      along: control(z.enum(AXES).default('x'), {
        label: 'Bays along',
        hint: 'The axis along which they follow one another.',
        choices: choices([...AXES]),
        applies: ({ repeat }: Scene & { repeat: { bays?: number } }) => repeat.bays !== undefined,
        group,
      }),
    })
    .prefault({}),
  extrude: control(z.enum(['none', ...AXES]).default('none'), {
    label: 'Constant section',
    hint: 'The part can then be extruded, or cut from a plate.',
    choices: choices(['none', ...AXES], (name) => `Along ${name}`),
    applies: ({ domain }: Scene) => isSpatial(domain),
    summary: named('extruded'),
    group,
  }),
  overhang: control(z.enum(['none', ...HEADING_NAMES]).default('none'), {
    label: 'Print without supports',
    hint: 'Layer by layer in this direction, nothing leans out by more than 45°.',
    choices: choices(['none', ...HEADING_NAMES], (name) => `Building ${name}`),
    alongside: crisply,
    restarts: true,
    summary: named('printed'),
    group,
  }),
  draw: control(z.enum(['none', ...HEADING_NAMES, ...AXES]).default('none'), {
    label: 'Cast in a mould',
    hint: 'The mould is drawn off this way, so nothing may hook behind it.',
    choices: choices(['none', ...HEADING_NAMES, ...AXES], (name) =>
      name in HEADINGS ? `Drawn ${name}` : `Parted along ${name}`,
    ),
    alongside: crisply,
    restarts: true,
    summary: named('cast'),
    group,
  }),
  robust: control(z.boolean().default(false), {
    label: 'Robust',
    hint: 'It must also work if made too thin or too thick. No member is then narrower than the filter radius.',
    alongside: crisply,
    summary: named('robust'),
    group,
  }),
};
