import type { Vector } from '../mesh/grid.ts';
import { boundsOf } from '../mesh/regions.ts';
import { inner } from '../mesh/vectors.ts';

export interface InsetLayout {
  /** The upper left corner of each square tile. */
  corners: Vector[];
  side: number;
  below: boolean;
}

/** From the domain (y up) to the picture (y down). */
export interface Camera {
  /** Pixels to a unit of length. */
  scale: number;
  /** Where the domain's origin lies in the picture. */
  origin: Vector;
  /** In 3D: the directions that are seen as right, up and towards the viewer. */
  basis?: Vector[];
  /** What is left for an inset. It does not pan or zoom. */
  inset?: InsetLayout;
}

/** A rectangle by its two corners, the one with the smaller coordinates first. */
export type Rectangle = [Vector, Vector];

/** The least rectangle that holds some points of a plane. */
export const boxOf = (points: Vector[]): Rectangle => boundsOf({ polygon: points }, [0, 0]);

export function toPicture({ scale, origin, basis }: Camera, point: Vector): Vector {
  const [x, y] = basis?.map((direction) => inner(direction, point)) ?? point;
  return [origin[0] + scale * x, origin[1] - scale * y];
}

/** In 3D, the distances to the right and up from the origin. */
export function toDomain({ scale, origin }: Camera, [x, y]: Vector): Vector {
  return [(x - origin[0]) / scale, (origin[1] - y) / scale];
}

/** Shows a part of the domain as large as it fits, in the middle of a part of the picture. */
export function fitCamera([lower, upper]: Rectangle, [near, far]: Rectangle): Camera {
  const room = (axis: number): number =>
    Math.max(8, far[axis] - near[axis]) / (upper[axis] - lower[axis]);
  const scale = Math.min(room(0), room(1));
  return {
    scale,
    origin: [
      (near[0] + far[0] - scale * (lower[0] + upper[0])) / 2,
      (near[1] + far[1] + scale * (lower[1] + upper[1])) / 2,
    ],
  };
}
