// Short ways to write regions in presets and checks.
import type { Region } from '../mesh/regions.ts';

export function point(x: number, y: number): Region {
  return { point: [x, y] };
}

export function box(left: number, bottom: number, right: number, top: number): Region {
  return {
    box: [
      [left, bottom],
      [right, top],
    ],
  };
}

export function circle(x: number, y: number, radius: number): Region {
  return { circle: { center: [x, y], radius } };
}
