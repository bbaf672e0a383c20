// The linear stiffness of a flat shell triangle in the x-y plane. Each corner has u, v, w and three turns.
// Both of its parts are a six-node triangle whose middle nodes follow the corners.
import { ELEMENTS } from '../../fem/elements/elements.ts';
import type { Vector } from '../../mesh/grid.ts';
import { inner, minus, plus, times } from '../../mesh/vectors.ts';
import { lameConstants, type ElasticMaterial } from '../../physics/elasticity.ts';

export const SHELL_ORDER = 18;

/** A linear function of the 18 unknowns. */
type Row = number[];
type Pair = [x: Row, y: Row];

const unknown = (corner: number, component: number): Row =>
  Array.from({ length: SHELL_ORDER }, (_, k) => Number(k === 6 * corner + component));

const sum = (rows: Row[], weights: number[]): Row =>
  rows.reduce((total, row, k) => plus(total, row, weights[k]), times(rows[0], 0));

/** The corners' values, and then at the middle of each side their mean plus a bulge. */
function atSixNodes(
  corners: Vector[],
  values: Pair[],
  bulge: (from: number, to: number, side: Vector) => Pair,
): Pair[] {
  const middles = corners.map((corner, from) => {
    const to = (from + 1) % 3;
    const extra = bulge(from, to, minus(corners[to], corner));
    return [0, 1].map((axis) =>
      sum([values[from][axis], values[to][axis], extra[axis]], [0.5, 0.5, 1]),
    ) as Pair;
  });
  return [...values, ...middles];
}

/** Allman: a side bulges outwards by l/8 of the difference of its ends' drilling turns. */
function membraneField(corners: Vector[]): Pair[] {
  const values = corners.map((_, a): Pair => [unknown(a, 0), unknown(a, 1)]);
  return atSixNodes(corners, values, (from, to, [dx, dy]) => {
    const twist = minus(unknown(to, 5), unknown(from, 5));
    return [times(twist, dy / 8), times(twist, -dx / 8)];
  });
}

/** Discrete Kirchhoff: the normal's tilt β is −∇w at the corners, and along each side at its middle, where w is cubic. */
function tiltField(corners: Vector[]): Pair[] {
  const values = corners.map((_, a): Pair => [unknown(a, 4), times(unknown(a, 3), -1)]);
  return atSixNodes(corners, values, (from, to, side) => {
    const rise = minus(unknown(to, 2), unknown(from, 2));
    const tilts = sum([...values[from], ...values[to]], [...side, ...side]);
    const lack = times(sum([rise, tilts], [-1.5, -0.75]), 1 / inner(side, side));
    return [times(lack, side[0]), times(lack, side[1])];
  });
}

/** Equal drilling turns strain nothing, so a weak spring, this share of G t A, ties them to the membrane's spin. */
const DRILLING_SPRING = 1e-3;

export function shellStiffness(
  corners: Vector[],
  thickness: number,
  material: ElasticMaterial,
): Float64Array {
  const { lambda, mu } = lameConstants({ ...material, plane: 'stress' });
  const [[xXi, yXi], [xEta, yEta]] = [1, 2].map((a) => minus(corners[a], corners[0]));
  const determinant = xXi * yEta - xEta * yXi;
  const matrix = new Float64Array(SHELL_ORDER ** 2);
  const addSquare = (row: Row, weight: number): void =>
    row.forEach((left, a) =>
      row.forEach((right, b) => (matrix[SHELL_ORDER * a + b] += weight * left * right)),
    );

  /** ∂u/∂x, ∂u/∂y, ∂v/∂x and ∂v/∂y of a field on the first nodes. */
  function derivativesOf(field: Pair[], degree: number, [xi, eta]: Vector): Row[] {
    const shapes = ELEMENTS[3][degree].shapes(xi, eta);
    const gradients = [
      shapes.map(([, a, b]) => (yEta * a - yXi * b) / determinant),
      shapes.map(([, a, b]) => (xXi * b - xEta * a) / determinant),
    ];
    const components = [0, 1].map((axis) => shapes.map((_, node) => field[node][axis]));
    return components.flatMap((rows) => gradients.map((weights) => sum(rows, weights)));
  }

  const membrane = membraneField(corners);
  for (const [field, depth] of [
    [membrane, thickness],
    [tiltField(corners), thickness ** 3 / 12],
  ] as const) {
    // The middles of the sides integrate a quadratic exactly.
    for (const place of ELEMENTS[3][2].nodes.slice(3)) {
      const [ux, uy, vx, vy] = derivativesOf(field, 2, place);
      const weight = (depth * determinant) / 6;
      addSquare(plus(ux, vy), lambda * weight);
      addSquare(ux, 2 * mu * weight);
      addSquare(vy, 2 * mu * weight);
      addSquare(plus(uy, vx), mu * weight);
    }
  }
  const [, uy, vx] = derivativesOf(membrane, 1, [0, 0]);
  const slip = sum(
    [...corners.map((_, a) => unknown(a, 5)), vx, uy],
    [1 / 3, 1 / 3, 1 / 3, -0.5, 0.5],
  );
  addSquare(slip, (DRILLING_SPRING * mu * thickness * determinant) / 2);
  return matrix;
}
