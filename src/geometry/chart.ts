// A grid that is bent into another shape.
import { clamp } from '../core/numbers.ts';
import { placesAmong, type Vector } from '../mesh/grid.ts';

/** Between the domain and the grid's own coordinates, which run from 0 to 1 each way. */
export interface Chart {
  forward(shares: Vector): Vector;
  /** For a point outside, the shares of one nearby on the rim. */
  inverse(point: Vector): Vector;
  /** The grid that follows its curves, unless any will do. */
  cells?: Vector;
}

/** The exact quarter circle from (0, 1) to (1, 0) is (X, Y) / W, with these quadratics a + b t + c t². */
export const ARC = {
  x: [0, Math.SQRT2, 1 - Math.SQRT2],
  y: [1, Math.SQRT2 - 2, 1 - Math.SQRT2],
  weight: [1, Math.SQRT2 - 2, 2 - Math.SQRT2],
};

const valueAt = ([a, b, c]: number[], t: number): number => a + t * (b + t * c);

export function boxChart(size: Vector): Chart {
  return {
    forward: (shares) => shares.map((share, axis) => share * size[axis]),
    inverse: (point) => point.map((value, axis) => clamp(value / size[axis], 0, 1)),
  };
}

/** A quarter ring about the origin that fills a box. The grid's x runs clockwise, and its y outwards. */
export function ringChart([width, height]: Vector, bore: number): Chart {
  return {
    forward([around, out]) {
      const scale = (bore + out * (1 - bore)) / valueAt(ARC.weight, around);
      return [width * scale * valueAt(ARC.x, around), height * scale * valueAt(ARC.y, around)];
    },
    inverse(point) {
      const [x, y] = [point[0] / width, point[1] / height];
      const around = (1 + Math.tan(Math.atan2(x, y) / 2 - Math.PI / 8) / Math.tan(Math.PI / 8)) / 2;
      return [clamp(around, 0, 1), clamp((Math.hypot(x, y) - bore) / (1 - bore), 0, 1)];
    },
  };
}

/** Of a grid with so many cells each way. */
export function centresOf(chart: Chart, cells: Vector): Vector[] {
  return placesAmong(cells).map((place) =>
    chart.forward(place.map((index, axis) => (index + 0.5) / cells[axis])),
  );
}
