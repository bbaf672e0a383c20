// Short ways to write regions in presets and checks.
import type { Region } from '../mesh/regions.ts';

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
