import { CHAMBER, clamped, DOME, pressed, vented } from '../../problem/pressure-scenes.ts';
import { box, point } from '../../problem/shapes.ts';
import type { LevelSetInput } from './schema.ts';

const method = 'level-set';

/** The right half of an arch, on a foot of a twentieth of its side. */
export function halfArch(side: number): LevelSetInput {
  return {
    method,
    domain: { cells: [side, side] },
    supports: [{ at: box(0, 0, 0, side), fix: ['x'] }, ...clamped(box(0.95 * side, 0, side, 0))],
    pressures: pressed(box(0, side, side, side), box(side, 0, side, side)),
    vents: vented(box(0, 0, 0.6 * side, 0)),
    volumeFraction: 0.3,
    perimeterWeight: side / 100,
    initial: { holes: 5 },
  };
}

export const presets: Record<string, LevelSetInput> = {
  'level-set-arch': {
    title: 'Arch with a sharp edge',
    description:
      'Half of an arch under water. Its holes grow and merge, and the water follows the outer boundary exactly.',
    ...halfArch(60),
  },
  'level-set-paper': {
    title: 'Arch at the paper’s size',
    description: 'The same half arch on the paper’s 100 × 100 cells.',
    ...halfArch(100),
  },
  'level-set-dome': {
    title: 'Dome, by level set',
    description: 'Water presses on three sides, and the floor must stay dry.',
    method,
    ...DOME,
    perimeterWeight: 0.3,
  },
  'level-set-piston': {
    title: 'Piston, by level set',
    description:
      'Half of a piston, with its rod at the lower left and the cylinder’s wall on the right.',
    method,
    domain: { cells: [78, 50] },
    supports: [
      { at: box(0, 0, 0, 50), fix: ['x'] },
      { at: box(78, 0, 78, 50), fix: ['x'] },
      ...clamped(point(0, 0)),
    ],
    pressures: pressed(box(0, 50, 78, 50)),
    vents: vented(box(0, 0, 78, 0)),
    volumeFraction: 0.3,
    perimeterWeight: 12,
    initial: { holes: 7 },
  },
  'level-set-chamber': {
    title: 'Chamber, by level set',
    description:
      'The pressure falls from 10 in the pipe to 1 at the floor, so it varies along the walls.',
    method,
    ...CHAMBER,
    pressures: CHAMBER.pressures.map(({ at }, index) => ({ at, pressure: index === 0 ? 10 : 1 })),
    perimeterWeight: 50,
    initial: { holes: 10 },
  },
  'level-set-beam-support': {
    title: 'Beam in a channel',
    description:
      'A wall stands in a stream, whose pressure falls along the channel. What should brace it from behind?',
    method,
    domain: { cells: [100, 70] },
    supports: clamped(box(35, 0, 65, 0)),
    pressures: [
      { at: box(0, 0, 0, 70), inflow: 1 },
      { at: box(100, 0, 100, 70), pressure: 0 },
    ],
    keep: [
      { at: box(0, 0, 100, 70), as: 'void' },
      { at: box(35, 0, 65, 50), as: 'free' },
      { at: box(35, 0, 40, 50), as: 'solid' },
    ],
    // Three tenths of the 30 × 50 box.
    volumeFraction: 0.0643,
    perimeterWeight: 1,
    initial: { holes: 9 },
  },
  'level-set-mbb': {
    title: 'MBB beam, by level set',
    description:
      'The half MBB beam under its usual load. There is no grey, no penalty and no filter: only a boundary that moves.',
    method,
    domain: { cells: [150, 50] },
    supports: [
      { at: box(0, 0, 0, 50), fix: ['x'] },
      { at: point(150, 0), fix: ['y'] },
    ],
    loads: [{ at: point(0, 50), force: [0, -1] }],
    volumeFraction: 0.5,
    perimeterWeight: 0.05,
    initial: { holes: 5 },
  },
};
