import { tipLoaded, box, point } from '../../problem/shapes.ts';
import type { SemdotInput } from './schema.ts';

export function cantilever(length: number, radius: number): SemdotInput {
  return { method: 'semdot', ...tipLoaded(length, length / 2), filter: { radius } };
}

/** The lower half, whose top edge is the line of symmetry. */
function inverter(length: number, radius: number, input: number, output: number): SemdotInput {
  const height = length / 2;
  return {
    method: 'semdot',
    domain: { cells: [length, height] },
    supports: [
      { at: box(0, height, length, height), fix: ['y'] },
      { at: box(0, 0, 0, 1), fix: ['x', 'y'] },
    ],
    loads: [{ at: point(0, height), force: [1, 0] }],
    output: { at: point(length, height), direction: [-1, 0] },
    springs: [
      { at: point(0, height), stiffness: [input, 0] },
      { at: point(length, height), stiffness: [output, 0] },
    ],
    volumeFraction: 0.3,
    filter: { radius },
  };
}

const heatedPlate: SemdotInput = {
  method: 'semdot',
  domain: { cells: [120, 120] },
  sinks: [{ at: box(0, 54, 0, 66) }],
  // 0.01 at each of the 121 × 121 nodes.
  sources: [{ at: box(0, 0, 120, 120), power: 146.41, spread: 'equal' }],
  volumeFraction: 0.5,
  filter: { radius: 2 },
  optimizer: { outerMove: 0.01 },
};

export const presets: Record<string, SemdotInput> = {
  'semdot-cantilever': {
    title: 'Smooth-edged cantilever',
    description:
      'A beam clamped on the left and loaded at its tip. Its boundary cuts through the cells, and sharpens with every iteration.',
    ...cantilever(100, 2),
  },
  'semdot-inverter': {
    title: 'Smooth-edged inverter',
    description: 'Half of a mechanism that turns a push on the left into a pull on the right.',
    ...inverter(60, 1.5, 0.1, 0.1),
  },
  'semdot-inverter-soft': {
    title: 'Smooth-edged inverter, soft workpiece',
    description: 'The half inverter with a stiff drive, and almost nothing to push against.',
    ...inverter(100, 2.5, 1, 0.001),
  },
  'semdot-porous': {
    title: 'Smooth-edged porous cantilever',
    description:
      'No neighbourhood may be much over 65 % solid, so thick members split into thin ones.',
    ...cantilever(200, 2),
    localVolume: { fraction: 0.65, radius: 14 },
  },
  'semdot-heat': {
    title: 'Smooth-edged heat sink',
    description:
      'A plate that is heated all over, and cooled in the middle of its left edge. The finest twigs break into islands.',
    ...heatedPlate,
  },
  'semdot-heat-thick': {
    title: 'Smooth-edged heat sink, no thin twigs',
    description: 'The heated plate with less material, and branches that must be four cells wide.',
    ...heatedPlate,
    volumeFraction: 0.3,
    minimumLength: 4,
    // The skeleton shifts from step to step, so the design never quite comes to rest.
    stop: { maxIterations: 300 },
  },
  'semdot-heat-3d': {
    title: 'Smooth-edged heat tree',
    description: 'A block that is heated all through, and cooled at a small patch of its floor.',
    method: 'semdot',
    domain: { cells: [30, 30, 30] },
    sinks: [{ at: box(13, 0, 13, 17, 0, 17) }],
    sources: [{ at: box(0, 0, 0, 30, 30, 30), power: 1 }],
    volumeFraction: 0.1,
    filter: { radius: 2 },
  },
  'semdot-paper': {
    title: 'Smooth-edged cantilever, as published',
    description: 'The cantilever of Fu, Long and Rolfe, on their mesh and with their filter.',
    ...cantilever(200, 3),
  },
};
