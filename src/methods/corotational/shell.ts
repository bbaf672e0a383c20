// The co-rotational shell triangle. Each corner has its displacement, and then its rotation vector.
import { multiply } from '../../linalg/dense.ts';
import type { Vector } from '../../mesh/grid.ts';
import { minus, unit } from '../../mesh/vectors.ts';
import type { ElasticMaterial } from '../../physics/elasticity.ts';
import { quaternionOfMatrix, quaternionOfVector, vectorOfProduct } from './rotations.ts';
import { SHELL_ORDER as ORDER, shellStiffness } from './shell-stiffness.ts';

/** The step of the differences, in radians or in lengths of a side. */
const STEP = 1e-7;

/** Row `row` of a matrix becomes the unit vector along the cross product of two others. */
function crossRows(matrix: Float64Array, row: number, first: number, second: number): void {
  const a = 3 * first;
  const b = 3 * second;
  const x = matrix[a + 1] * matrix[b + 2] - matrix[a + 2] * matrix[b + 1];
  const y = matrix[a + 2] * matrix[b] - matrix[a] * matrix[b + 2];
  const z = matrix[a] * matrix[b + 1] - matrix[a + 1] * matrix[b];
  const length = Math.sqrt(x * x + y * y + z * z);
  matrix[3 * row] = x / length;
  matrix[3 * row + 1] = y / length;
  matrix[3 * row + 2] = z / length;
}

/** Overwrites the force and, if one is given, the consistent or the simple tangent. */
type TriangleKernel = (
  consistent: boolean,
  u: Float64Array,
  force: Float64Array,
  tangent?: Float64Array,
) => void;

/** f = Rₑᵀ K ũ, where ũ is what is left of the motion once the triangle is turned back by Rₑ. */
export function shellTriangle(
  corners: Vector[],
  thickness: number,
  material: ElasticMaterial,
): TriangleKernel {
  const stiffness = shellStiffness(corners, thickness, material);
  // From the first corner to the other two, at rest.
  const rest = Float64Array.from(corners.slice(1).flatMap((end) => [...minus(end, corners[0]), 0]));
  const [heading, length] = [unit([rest[0], rest[1]]), Math.hypot(rest[0], rest[1])];
  const [back, sides, frame, nodal] = [9, 6, 4, 4].map((size) => new Float64Array(size));
  const [strained, local, column] = [0, 1, 2].map(() => new Float64Array(ORDER));

  /** The frame has x along the first side and z along the normal. Rₑ = R̂ᵀ R̃, for its axes at rest and now. */
  function findFrame(u: Float64Array): void {
    for (let i = 0; i < 3; i++) {
      back[i] = sides[i] = rest[i] + (u[6 + i] - u[i]);
      back[3 + i] = sides[3 + i] = rest[3 + i] + (u[12 + i] - u[i]);
    }
    crossRows(back, 2, 0, 1);
    crossRows(back, 1, 2, 0);
    crossRows(back, 0, 1, 2);
    for (let i = 0; i < 3; i++) {
      const along = back[i];
      back[i] = heading[0] * along - heading[1] * back[3 + i];
      back[3 + i] = heading[1] * along + heading[0] * back[3 + i];
    }
  }

  /** Rₑᵀ K v, into `target` from `first` on. */
  function push(vector: Float64Array, target: Float64Array, first: number): void {
    multiply(stiffness, vector, local);
    for (let a = 0; a < ORDER; a += 3)
      for (let i = 0; i < 3; i++)
        target[first + a + i] =
          back[i] * local[a] + back[3 + i] * local[a + 1] + back[6 + i] * local[a + 2];
  }

  function findForce(u: Float64Array, force: Float64Array): void {
    findFrame(u);
    for (let k = 0; k < 6; k++) {
      const row = 3 * (k % 3);
      const side = k - (k % 3);
      const turned =
        back[row] * sides[side] + back[row + 1] * sides[side + 1] + back[row + 2] * sides[side + 2];
      strained[6 + side + k] = turned - rest[k];
    }
    quaternionOfMatrix(back, frame);
    for (let first = 3; first < ORDER; first += 6) {
      quaternionOfVector(u, first, nodal);
      vectorOfProduct(frame, nodal, strained, first);
    }
    push(strained, force, 0);
  }

  /** Rₑᵀ K Rₑ, in the frame of the last force. */
  function findSimpleTangent(tangent: Float64Array): void {
    for (let b = 0; b < ORDER; b++) {
      column.fill(0);
      for (let i = 0; i < 3; i++) column[b - (b % 3) + i] = back[3 * i + (b % 3)];
      push(column, tangent, ORDER * b);
    }
  }

  /** By forward differences from the force, as in the paper. A shift of all three corners changes nothing. */
  function findTangent(u: Float64Array, force: Float64Array, tangent: Float64Array): void {
    for (let b = 3; b < ORDER; b++) {
      const [value, step] = [u[b], b % 6 < 3 ? STEP * length : STEP];
      u[b] += step;
      findForce(u, column);
      u[b] = value;
      for (let a = 0; a < ORDER; a++) tangent[ORDER * b + a] = (column[a] - force[a]) / step;
    }
    for (let k = 0; k < 3 * ORDER; k++)
      tangent[k] = -tangent[6 * ORDER + k] - tangent[12 * ORDER + k];
  }

  return (consistent, u, force, tangent) => {
    findForce(u, force);
    if (tangent && consistent) findTangent(u, force, tangent);
    else if (tangent) findSimpleTangent(tangent);
  };
}
