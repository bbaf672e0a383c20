import { CHAMBER, clamped, DOME, piston, pressed, vented } from '../../problem/pressure-scenes.ts';
import { box, point } from '../../problem/shapes.ts';
import type { DarcyInput } from './schema.ts';

/** The settings of Kumar's teaching program, which has one step for both sealing and draining. */
function settings(eta: number): Omit<DarcyInput, 'domain'> {
  return {
    method: 'darcy',
    material: { voidRatio: 1e-6 },
    filter: { radius: 2.4 },
    permeability: { eta, beta: 8 },
    drainage: { eta, beta: 8 },
    stop: { stall: 2e-3 },
  };
}

export const presets: Record<string, DarcyInput> = {
  'darcy-arch': {
    title: 'Arch over a pressure',
    description:
      'Fluid pushes up from below. Wherever the wall goes, the load goes with it, and the best wall is a round one.',
    ...settings(0.2),
    domain: { cells: [100, 50] },
    supports: clamped(point(0, 0), point(100, 0)),
    pressures: pressed(box(0, 0, 100, 0)),
    vents: vented(box(0, 0, 0, 50), box(0, 50, 100, 50), box(100, 0, 100, 50)),
    volumeFraction: 0.3,
    stop: { change: 0, maxIterations: 100 },
  },
  'darcy-dome': {
    title: 'Dome, by seepage',
    description: 'Water presses on three sides, and the floor must stay dry.',
    ...settings(0.2),
    ...DOME,
    vents: vented(box(0, 0, 56, 0)),
    filter: { radius: 1.5 },
  },
  'darcy-piston': {
    title: 'Piston, by seepage',
    description:
      'A piston gathers the pressure on its crown into one rod, and seals against both walls.',
    ...settings(0.1),
    ...piston(120, 40),
  },
  'darcy-bridge': {
    title: 'Flooded bridge',
    description: 'Water stands on a span between two banks.',
    ...settings(0.1),
    ...piston(120, 40),
    supports: [...piston(120, 40).supports.slice(0, 2), ...clamped(point(0, 0), point(120, 0))],
  },
  'darcy-chamber': {
    title: 'Chamber, by seepage',
    description: 'A pipe opens into a vessel, whose walls are to be found.',
    ...settings(0.1),
    ...CHAMBER,
    vents: vented(box(0, 0, 0, 76), box(0, 76, 120, 76), box(120, 0, 120, 76)),
    pressures: pressed(box(0, 0, 120, 0), box(56, 32, 120, 44), box(56, 0, 64, 44)),
  },
  'darcy-inverter': {
    title: 'Pneumatic inverter',
    description:
      'Half of a soft actuator. Air pushes in from the left, and the output on the right is to move against it.',
    method: 'darcy',
    units: { length: 'mm', force: 'N', stress: 'MPa' },
    domain: { cells: [100, 50], size: [200, 100] },
    material: { young: 500, poisson: 0.4, voidRatio: 1e-6 },
    supports: [{ at: box(0, 0, 200, 0), fix: ['y'] }, ...clamped(box(0, 92, 0, 100))],
    pressures: [{ at: box(0, 0, 0, 92), pressure: 0.1 }],
    vents: vented(box(0, 100, 200, 100), box(200, 0, 200, 100)),
    output: { at: point(200, 0), direction: [-1, 0] },
    springs: [{ at: point(200, 0), stiffness: [1, 0] }],
    keep: [
      { at: box(0, 92, 24, 100), as: 'solid' },
      { at: box(0, 0, 20, 92), as: 'void' },
    ],
    volumeFraction: 0.25,
    filter: { radius: 5 },
    permeability: { eta: 0.1 },
    stop: { stall: 1e-2, maxIterations: 250 },
  },
  'darcy-vessel-printed': {
    title: 'Printable pressure vessel',
    description:
      'The lightest cap that holds the pressure within a stress limit, even if it comes out too thin. It is printed upwards, so its roof rests on walls of its own.',
    method: 'darcy',
    material: { voidRatio: 1e-6 },
    domain: { cells: [64, 40] },
    supports: clamped(box(0, 0, 13, 0), box(51, 0, 64, 0)),
    pressures: pressed(box(13, 0, 51, 0)),
    vents: vented(box(0, 4, 0, 40), box(0, 40, 64, 40), box(64, 4, 64, 40)),
    filter: { radius: 2.5 },
    minimize: 'volume',
    limits: { stress: 4.5 },
    robust: true,
    symmetry: ['x'],
    overhang: 'up',
  },
};
