// Rotations in space, as unit quaternions (w, x, y, z) and as 3 × 3 matrices by rows.

/** Of the rotation vector at `first`: a turn about it by its length. */
export function quaternionOfVector(
  vectors: Float64Array,
  first: number,
  quaternion: Float64Array,
): void {
  const angle = Math.sqrt(vectors[first] ** 2 + vectors[first + 1] ** 2 + vectors[first + 2] ** 2);
  const factor = angle > 0 ? Math.sin(angle / 2) / angle : 0.5;
  quaternion[0] = Math.cos(angle / 2);
  for (let i = 0; i < 3; i++) quaternion[i + 1] = factor * vectors[first + i];
}

/** Spurrier: the largest of the four parts comes from the diagonal, and the others by dividing by it. */
export function quaternionOfMatrix(matrix: Float64Array, quaternion: Float64Array): void {
  const trace = matrix[0] + matrix[4] + matrix[8];
  let i = 0;
  for (let axis = 1; axis < 3; axis++) if (matrix[4 * axis] > matrix[4 * i]) i = axis;
  const j = (i + 1) % 3;
  const k = (i + 2) % 3;
  if (trace >= matrix[4 * i]) {
    const w = (quaternion[0] = Math.sqrt(1 + trace) / 2);
    quaternion[1] = (matrix[7] - matrix[5]) / (4 * w);
    quaternion[2] = (matrix[2] - matrix[6]) / (4 * w);
    quaternion[3] = (matrix[3] - matrix[1]) / (4 * w);
    return;
  }
  const largest = (quaternion[i + 1] = Math.sqrt(matrix[4 * i] / 2 + (1 - trace) / 4));
  quaternion[0] = (matrix[3 * k + j] - matrix[3 * j + k]) / (4 * largest);
  quaternion[j + 1] = (matrix[3 * j + i] + matrix[3 * i + j]) / (4 * largest);
  quaternion[k + 1] = (matrix[3 * k + i] + matrix[3 * i + k]) / (4 * largest);
}

/** The rotation vector of q and then p, into `vectors` at `first`. */
export function vectorOfProduct(
  p: Float64Array,
  q: Float64Array,
  vectors: Float64Array,
  first: number,
): void {
  const w = p[0] * q[0] - p[1] * q[1] - p[2] * q[2] - p[3] * q[3];
  const x = p[0] * q[1] + p[1] * q[0] + p[2] * q[3] - p[3] * q[2];
  const y = p[0] * q[2] + p[2] * q[0] + p[3] * q[1] - p[1] * q[3];
  const z = p[0] * q[3] + p[3] * q[0] + p[1] * q[2] - p[2] * q[1];
  const sine = Math.sqrt(x * x + y * y + z * z);
  const factor = sine > 0 ? (2 * Math.atan(sine / w)) / sine : 0;
  vectors[first] = factor * x;
  vectors[first + 1] = factor * y;
  vectors[first + 2] = factor * z;
}
