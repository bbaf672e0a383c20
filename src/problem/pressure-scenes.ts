// The benchmarks that the three methods for pressure share. The pressure is 1 throughout.
import type { Region } from '../mesh/regions.ts';
import { box, point } from './shapes.ts';
import type { Support } from './structure.ts';

export interface PressureScene {
  domain: { cells: number[]; size?: number[] };
  supports: Support[];
  pressures: { at: Region; pressure: number }[];
  vents: { at: Region }[];
  keep?: { at: Region; as: 'solid' | 'void' }[];
  volumeFraction: number;
}

export const pressed = (...regions: Region[]): PressureScene['pressures'] =>
  regions.map((at) => ({ at, pressure: 1 }));

export const vented = (...regions: Region[]): PressureScene['vents'] =>
  regions.map((at) => ({ at }));

export const clamped = (...regions: Region[]): Support[] =>
  regions.map((at) => ({ at, fix: ['x', 'y'] }));

/** Under water, on two feet. */
export const DOME: PressureScene = {
  domain: { cells: [56, 28], size: [56, 28] },
  supports: clamped(box(0, 0, 2, 0), box(54, 0, 56, 0)),
  pressures: pressed(box(0, 0, 0, 28), box(0, 28, 56, 28), box(56, 0, 56, 28)),
  vents: vented(box(10, 0, 46, 0)),
  volumeFraction: 0.3,
};

/** It slides between two walls, and rests on its rod. */
export function piston(width: number, height: number): PressureScene {
  return {
    domain: { cells: [width, height] },
    supports: [
      { at: box(0, 0, 0, height), fix: ['x'] },
      { at: box(width, 0, width, height), fix: ['x'] },
      ...clamped(point(width / 2, 0)),
    ],
    pressures: pressed(box(0, height, width, height)),
    vents: vented(box(0, 0, width, 0)),
    volumeFraction: 0.3,
  };
}

/** A pipe enters from the right and turns down into a vessel, whose floor is the bottom edge. */
export const CHAMBER: PressureScene = {
  domain: { cells: [120, 76], size: [120, 76] },
  supports: clamped(
    box(0, 0, 4, 0),
    box(116, 0, 120, 0),
    box(120, 26, 120, 32),
    box(120, 44, 120, 50),
  ),
  pressures: pressed(box(120, 32, 120, 44), box(4, 0, 116, 0)),
  vents: vented(
    box(0, 16, 0, 76),
    box(0, 76, 120, 76),
    box(120, 52, 120, 76),
    box(120, 8, 120, 24),
  ),
  keep: [
    { at: box(56, 32, 120, 44), as: 'void' },
    { at: box(56, 0, 64, 44), as: 'void' },
    { at: box(80, 26, 120, 32), as: 'solid' },
    { at: box(80, 44, 120, 50), as: 'solid' },
  ],
  volumeFraction: 0.25,
};
