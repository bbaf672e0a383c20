// Short ways to write regions, and the usual benchmarks, in presets and checks.
import type { Region } from '../mesh/regions.ts';
import type { Support } from './structure.ts';

export function point(...place: number[]): Region {
  return { point: place };
}

/** One corner's coordinates, and then the other's. */
export function box(...corners: number[]): Region {
  return { box: [corners.slice(0, corners.length / 2), corners.slice(corners.length / 2)] };
}

export function circle(x: number, y: number, radius: number): Region {
  return { circle: { center: [x, y], radius } };
}

/** The x and y of one corner after another. */
export function polygon(...corners: number[]): Region {
  return { polygon: corners.flatMap((x, k) => (k % 2 ? [] : [[x, corners[k + 1]]])) };
}

interface Benchmark {
  domain: { cells: number[] };
  supports: Support[];
  loads: { at: Region; force: number[] }[];
}

/** Clamped along its left edge, and loaded downwards at some height on its right one. */
export function tipLoaded(width: number, height: number, loadHeight = height / 2): Benchmark {
  return {
    domain: { cells: [width, height] },
    supports: [{ at: box(0, 0, 0, height), fix: ['x', 'y'] }],
    loads: [{ at: point(width, loadHeight), force: [0, -1] }],
  };
}
