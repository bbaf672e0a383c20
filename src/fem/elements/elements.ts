// Lagrange elements on the triangle (0,0), (1,0), (0,1) and on the unit square.
import type { Vector } from '../../mesh/grid.ts';

export interface Element {
  /** In VTK's order: the corners, the middles of the sides, the centre. */
  nodes: Vector[];
  /** For each node at (ξ, η): its shape function, and that one's derivatives along ξ and η. */
  shapes(xi: number, eta: number): [value: number, alongXi: number, alongEta: number][];
}

/** The polynomial of a degree that is 1 at `node` and 0 at the multiples of 1 / degree below it, with its derivative. */
function rising(degree: number, node: number, t: number): [number, number] {
  let [value, derivative] = [1, 0];
  for (let k = 0; k < degree * node; k++) {
    const scale = 1 / (degree * node - k);
    [value, derivative] = [
      value * (degree * t - k) * scale,
      (derivative * (degree * t - k) + value * degree) * scale,
    ];
  }
  return [value, derivative];
}

/** Silvester's product over the three barycentric coordinates. */
function onTriangle(degree: number, nodes: Vector[]): Element {
  return {
    nodes,
    shapes: (xi, eta) =>
      nodes.map(([x, y]) => {
        const [a, da] = rising(degree, x, xi);
        const [b, db] = rising(degree, y, eta);
        const [c, dc] = rising(degree, 1 - x - y, 1 - xi - eta);
        return [a * b * c, b * (da * c - a * dc), a * (db * c - b * dc)];
      }),
  };
}

/** The product of one such polynomial for each axis. */
function onSquare(degree: number, nodes: Vector[]): Element {
  function line(node: number, t: number): [number, number] {
    const [[a, da], [b, db]] = [rising(degree, node, t), rising(degree, 1 - node, 1 - t)];
    return [a * b, da * b - a * db];
  }
  return {
    nodes,
    shapes: (xi, eta) =>
      nodes.map(([x, y]) => {
        const [[a, da], [b, db]] = [line(x, xi), line(y, eta)];
        return [a * b, da * b, a * db];
      }),
  };
}

const pairs = (...numbers: number[]): Vector[] =>
  numbers.flatMap((value, k) => (k % 2 ? [] : [[value, numbers[k + 1]]]));

const TRIANGLE = pairs(0, 0, 1, 0, 0, 1, 0.5, 0, 0.5, 0.5, 0, 0.5);
const SQUARE = pairs(0, 0, 1, 0, 1, 1, 0, 1, 0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5, 0.5, 0.5);

export type Degree = 0 | 1 | 2;

/** By the number of corners and by degree: P0, P1 and P2, and Q0, Q1 and Q2. */
export const ELEMENTS: Record<3 | 4, Element[]> = {
  3: [
    onTriangle(0, [[1 / 3, 1 / 3]]),
    onTriangle(1, TRIANGLE.slice(0, 3)),
    onTriangle(2, TRIANGLE),
  ],
  4: [onSquare(0, [[0.5, 0.5]]), onSquare(1, SQUARE.slice(0, 4)), onSquare(2, SQUARE)],
};
