import { box, point } from '../../problem/shapes.ts';
import { cantilever, halfBeam } from './presets.ts';
import type { ComplianceInput } from './schema.ts';
import { blockCantilever } from './spatial-presets.ts';

const FIXED: ['x', 'y'] = ['x', 'y'];

export const constrainedPresets: Record<string, ComplianceInput> = {
  'beam-deflection': {
    title: 'Lightest beam',
    description: 'The least material that lets the load sink by no more than its limit.',
    ...halfBeam(120, 40),
    minimize: 'volume',
    limits: { displacement: [{ at: point(0, 40), direction: [0, -1], max: 250 }] },
    filter: { radius: 3 },
  },
  'l-bracket-stress': {
    title: 'L-bracket under a stress limit',
    description:
      'The stiffest bracket runs into the sharp corner, where it would crack. The lightest safe one rounds it off.',
    domain: { cells: [100, 100] },
    supports: [{ at: box(0, 100, 40, 100), fix: FIXED }],
    loads: [{ at: box(100, 30, 100, 40), force: [0, -1] }],
    keep: [{ at: box(40, 40, 100, 100), as: 'void' }],
    minimize: 'volume',
    limits: { stress: 0.4 },
    filter: { radius: 4 },
  },
  'cantilever-porous-stress': {
    title: 'Porous cantilever under a stress limit',
    description:
      'No disc may be over 65 % solid, so the bars are thin. Yet none may be overstressed, so they crowd where the load is.',
    ...cantilever(120, 60, 30),
    loads: [{ at: box(120, 24, 120, 36), force: [0, -1] }],
    volumeFraction: 0.45,
    limits: { stress: 0.4, localVolume: { max: 0.65, radius: 7.5 } },
    filter: { radius: 2.5 },
  },
  'cantilever-mirrored': {
    title: 'Mirrored cantilever',
    description: 'The load hangs from one corner, but the part must fit either way up.',
    ...cantilever(120, 60, 0),
    symmetry: ['y'],
    filter: { radius: 2.5 },
  },
  'bridge-bays': {
    title: 'Bridge of equal bays',
    description: 'One panel, made four times over, carries a deck from bank to bank.',
    domain: { cells: [192, 36] },
    supports: [
      { at: point(0, 0), fix: FIXED },
      { at: point(192, 0), fix: ['y'] },
    ],
    loads: [{ at: box(0, 0, 192, 0), force: [0, -1] }],
    keep: [{ at: box(0, 0, 192, 2), as: 'solid' }],
    symmetry: ['x'],
    repeat: { bays: 4 },
    volumeFraction: 0.4,
    filter: { radius: 2.5 },
  },
  'beam-printed': {
    title: 'Printable beam',
    description:
      'Built up from the floor with no supports, so no underside may be flatter than 45°.',
    ...halfBeam(150, 50),
    overhang: 'up',
    filter: { radius: 3 },
  },
  'two-loads-worst': {
    title: 'Worst of two loads',
    description:
      'A strong load and a weak one. A sum would slight one of them; here neither fares worse than the other.',
    ...cantilever(120, 60, 0),
    loads: [
      { at: point(120, 0), force: [0, -1], case: 1 },
      { at: point(60, 60), force: [0, -2], case: 2 },
    ],
    loadCases: 'worst',
    filter: { radius: 2.5 },
  },
  'arch-weight': {
    title: 'Arch under its own weight',
    description: 'There is no load but the material itself, which settles into an arch.',
    domain: { cells: [140, 70] },
    supports: [0, 136].map((x) => ({ at: box(x, 0, x + 4, 0), fix: FIXED })),
    gravity: 0.001,
    volumeFraction: 0.2,
    filter: { radius: 4 },
  },
  'beam-frequency': {
    title: 'Beam that rings high',
    description:
      'A mass sits amid a beam that is built in at both ends. Its slowest vibration is made as fast as it can be.',
    domain: { cells: [160, 32] },
    supports: [0, 160].map((x) => ({ at: box(x, 0, x, 32), fix: FIXED })),
    masses: [{ at: point(80, 16), mass: 1000 }],
    minimize: 'period',
    volumeFraction: 0.4,
    filter: { radius: 3 },
  },
  'cantilever-cast': {
    title: 'Cast cantilever',
    description:
      'Two halves of a mould part sideways, so there can be ribs and holes, but no closed box.',
    ...blockCantilever(36, 18, 12),
    loads: [{ at: point(36, 9, 6), force: [0, -1, 0] }],
    draw: 'z',
    volumeFraction: 0.25,
    filter: { radius: 2 },
    continuation: { every: 15 },
    stop: { stall: 5e-3 },
  },
  'profile-extruded': {
    title: 'Extruded profile',
    description:
      'Two loads bend and twist a beam whose section is the same all along. It becomes a tube.',
    ...blockCantilever(32, 20, 20),
    loads: [
      { at: point(32, 20, 20), force: [0, -1, 0] },
      { at: point(32, 20, 0), force: [0, 0.6, 0] },
    ],
    extrude: 'x',
    volumeFraction: 0.3,
    filter: { radius: 1.5 },
    stop: { stall: 3e-3 },
  },
};
