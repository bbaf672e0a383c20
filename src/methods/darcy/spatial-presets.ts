// The paper's examples, in millimetres, newtons and megapascals.
import type { Region } from '../../mesh/regions.ts';
import { vented } from '../../problem/pressure-scenes.ts';
import { box, point } from '../../problem/shapes.ts';
import type { Support } from '../../problem/structure.ts';
import type { DarcyInput } from './schema.ts';

/** Its Table 1, with a filter of √3 cells. */
function table(cells: number[], size: number[], inlet: Region): DarcyInput {
  return {
    method: 'darcy',
    units: { length: 'mm', force: 'N', stress: 'MPa' },
    domain: { cells, size },
    material: { young: 500, poisson: 0.4, voidRatio: 1e-6 },
    pressures: [{ at: inlet, pressure: 0.1 }],
    filter: { radius: Number(((Math.sqrt(3) * size[0]) / cells[0]).toPrecision(4)) },
    volumeFraction: 0.25,
    stop: { stall: 2e-3, maxIterations: 100 },
  };
}

const clamped = (...regions: Region[]): Support[] =>
  regions.map((at) => ({ at, fix: ['x', 'y', 'z'] }));

/** The four edges of a box's top face. */
export function rimOf([x, y, z]: number[]): Support[] {
  return clamped(
    box(0, y, 0, x, y, 0),
    box(0, y, z, x, y, z),
    box(0, y, 0, 0, y, z),
    box(x, y, 0, x, y, z),
  );
}

const RIM = 93.3;

/** A quarter of a cube, with its axis along x at y = z = 0. */
const actuator = {
  ...table([30, 15, 15], [200, 100, 100], box(0, 0, 0, 0, RIM, RIM)),
  supports: [
    { at: box(0, 0, 0, 200, 0, 100), fix: ['y'] },
    { at: box(0, 0, 0, 200, 100, 0), fix: ['z'] },
    ...clamped(box(0, RIM, 0, 0, 100, 100), box(0, 0, RIM, 0, 100, 100)),
  ],
  vents: vented(
    box(200, 0, 0, 200, 100, 100),
    box(0, 100, 0, 200, 100, 100),
    box(0, 0, 100, 200, 100, 100),
  ),
  keep: [
    { at: box(0, RIM, 0, 25, 100, 100), as: 'solid' },
    { at: box(0, 0, RIM, 25, 100, 100), as: 'solid' },
    { at: box(0, 0, 0, 20, RIM, RIM), as: 'void' },
  ],
  volumeFraction: 0.2,
  permeability: { eta: 0.1 },
  stop: { stall: 1e-2, maxIterations: 250 },
} satisfies DarcyInput;

const jaw = box(175, 0, 10, 200, 50, 20);

export const spatialPresets: Record<string, DarcyInput> = {
  'darcy-lid': {
    title: 'Lid',
    description:
      'A lid is clamped round its rim, under a pressure of 1 bar. It takes the shape of a bowl, which carries that in tension.',
    ...table([32, 16, 16], [200, 100, 100], box(0, 100, 0, 200, 100, 100)),
    supports: rimOf([200, 100, 100]),
    vents: vented(box(0, 0, 0, 200, 0, 100)),
  },
  'darcy-vault': {
    title: 'Vault under pressure',
    description: 'Half of a roof that spans between two walls, under a pressure of 1 bar.',
    ...table([18, 18, 18], [100, 100, 100], box(0, 100, 0, 100, 100, 100)),
    supports: [
      { at: box(100, 0, 0, 100, 100, 100), fix: ['x'] },
      { at: box(0, 0, 0, 0, 100, 100), fix: ['x', 'z'] },
      ...clamped(box(0, 0, 0, 0, 0, 100)),
    ],
    vents: vented(box(0, 0, 0, 100, 0, 100)),
  },
  'darcy-inverter-3d': {
    title: 'Pneumatic inverter in 3D',
    description:
      'A quarter of a soft actuator. Air swells a bladder, which pulls the far end inwards.',
    ...actuator,
    output: { at: point(200, 0, 0), direction: [-1, 0, 0] },
    springs: [{ at: point(200, 0, 0), stiffness: [5, 0, 0] }],
  },
  'darcy-gripper-3d': {
    title: 'Pneumatic gripper',
    description: 'A quarter of a soft gripper. Air swells a bladder, which closes the jaw.',
    ...actuator,
    keep: [
      ...actuator.keep,
      { at: jaw, as: 'solid' },
      { at: box(175, 0, 0, 200, 100, 9), as: 'void' },
    ],
    output: { at: jaw, direction: [0, 0, -1] },
    springs: [{ at: jaw, stiffness: [0, 0, 100] }],
  },
  'darcy-magnifier-3d': {
    title: 'Pneumatic magnifier',
    description:
      'A quarter of a soft actuator that turns a push along its axis into one across it.',
    ...actuator,
    output: { at: point(200, 100, 0), direction: [0, 1, 0] },
    springs: [{ at: point(200, 100, 0), stiffness: [0, 5, 0] }],
  },
};
