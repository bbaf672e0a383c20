// curl curl E − k² E = 0 in a box cell, with Nédélec's lowest edge element, for fields Re(E e^{iωt}).
// An edge's dof is the line integral of E along it.
import type { Complex } from '../fem/assembly/complex.ts';
import type { Vector } from '../mesh/grid.ts';

/** A cell's extent along one axis. */
export interface Span {
  /** Complex in an absorbing layer, which stretches the coordinate. */
  length: Complex;
  /** ∫ φᵢ φⱼ over a unit length, for one of the two linear functions with itself and with the other. */
  mass: [same: number, other: number];
}

/** Halfway between exact and lumped integration, where the waves' phase error is of fourth order. */
export function plainSpan(length: number): Span {
  return { length: [length, 0], mass: [5 / 12, 1 / 12] };
}

/**
 * A perfectly matched layer of two cells. With the midpoint rule across it, a stretched cell reflects
 * nothing, however long it is (Guddati and Lim 2006), and one of length −2i / (k cos θ) swallows the wave
 * at the angle θ whole. The second is for grazing waves, and its real part for evanescent ones.
 */
export function absorbingSpans(wavenumber: number): Span[] {
  const lengths: Complex[] = [
    [0.4 / wavenumber, -2.1 / wavenumber],
    [2.5 / wavenumber, -3.5 / wavenumber],
  ];
  return lengths.map((length) => ({ length, mass: [1 / 4, 1 / 4] }));
}

/** The twelve edges: the axis along which each runs, and the corner at which it starts. */
export const EDGES = [0, 1, 2].flatMap((axis) =>
  [0, 1, 2, 3].map((k) => ({
    axis,
    corner: [0, 0, 0].with((axis + 1) % 3, k % 2).with((axis + 2) % 3, k >> 1),
  })),
);

/** Each edge's share of the circulation round the cell's two faces across each axis. */
const CURL = [0, 1, 2].map((normal) =>
  EDGES.map(({ axis, corner }) => {
    const across = 3 - normal - axis;
    const turn = axis === (normal + 1) % 3 ? 1 : -1;
    return axis === normal ? 0 : turn * (1 - 2 * corner[across]);
  }),
);

/** At a point of a cell, given from 0 to 1 each way: each edge's function, which points along its axis. */
export function edgeFunctions(sides: Vector, place: Vector): Vector {
  return EDGES.map(({ axis, corner }) =>
    place.reduce(
      (value, share, other) =>
        other === axis ? value : value * (corner[other] ? share : 1 - share),
      1 / sides[axis],
    ),
  );
}

/** The real and the imaginary part of a ∫ curl Nᵢ·curl Nⱼ + b ∫ Nᵢ·Nⱼ. */
export function edgeMatrix(spans: Span[], a: number, b: number): [Float64Array, Float64Array] {
  const parts: [Float64Array, Float64Array] = [new Float64Array(144), new Float64Array(144)];
  for (const axis of [0, 1, 2]) {
    // The face's area over the length across it. In a layer this holds Λ = s_y s_z / s_x.
    const [size, angle] = spans.reduce(
      ([size, angle], { length: [x, y] }, other) => {
        const power = other === axis ? -1 : 1;
        return [size * Math.hypot(x, y) ** power, angle + power * Math.atan2(y, x)];
      },
      [1, 0],
    );
    EDGES.forEach((row, i) =>
      EDGES.forEach((column, j) => {
        const mass = (along: number): number =>
          spans[along].mass[Math.abs(row.corner[along] - column.corner[along])];
        const parallel = row.axis === axis && column.axis === axis;
        const field = parallel ? b * size * mass((axis + 1) % 3) * mass((axis + 2) % 3) : 0;
        const curl = (a / size) * CURL[axis][i] * CURL[axis][j] * mass(axis);
        parts[0][12 * i + j] += (field + curl) * Math.cos(angle);
        parts[1][12 * i + j] += (field - curl) * Math.sin(angle);
      }),
    );
  }
  return parts;
}
