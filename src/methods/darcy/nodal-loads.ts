import type { Operation } from '../../core/operation.ts';
import { gaussPoints, shapeFunctions } from '../../fem/elements/box-element.ts';
import { cellSize, cornerOffsets, forEachCell, nodeCount, product } from '../../mesh/grid.ts';
import { thicknessOf } from '../../problem/dimensions.ts';
import type { Scene } from '../../problem/scene.ts';

/** Eq. 10, where it is called D: T(ai, b) = t ∫ Nₐ ∂N_b/∂xᵢ, by rows. */
function couplingMatrix(scene: Scene): Float64Array {
  const sides = cellSize(scene.domain);
  const points = gaussPoints(sides);
  const weight = (thicknessOf(scene) * product(sides)) / points.length;
  const matrix = new Float64Array(points.length * sides.length * points.length);
  for (const { value, gradient } of points.map((point) => shapeFunctions(sides, point))) {
    let entry = 0;
    for (const shape of value)
      for (const axis of sides.keys())
        for (const derivative of gradient) matrix[entry++] += weight * shape * derivative[axis];
  }
  return matrix;
}

/** Eq. 11: from the pressure to the consistent nodal loads of the body force −∇p: F = −T p. */
export function nodalLoads(scene: Scene): Operation {
  const { domain } = scene;
  const dimensions = domain.cells.length;
  const coupling = couplingMatrix(scene);
  const corners = Int32Array.from(cornerOffsets(domain));
  const rows = Int32Array.from(
    [...corners].flatMap((corner) => domain.cells.map((_, axis) => dimensions * corner + axis)),
  );
  const [height, width, local] = [rows.length, corners.length, new Float64Array(rows.length)];
  const forces = new Float64Array(dimensions * nodeCount(domain));
  const gradient = new Float64Array(nodeCount(domain));

  function pullback(byForces: Float64Array): Float64Array {
    gradient.fill(0);
    forEachCell(domain, (_, first) => {
      for (let row = 0; row < height; row++) local[row] = byForces[dimensions * first + rows[row]];
      for (let b = 0; b < width; b++) {
        let sum = gradient[first + corners[b]];
        for (let row = 0; row < height; row++) sum -= coupling[row * width + b] * local[row];
        gradient[first + corners[b]] = sum;
      }
    });
    return gradient;
  }

  return (pressure) => {
    forces.fill(0);
    forEachCell(domain, (_, first) => {
      for (let b = 0; b < width; b++) local[b] = pressure[first + corners[b]];
      for (let row = 0, entry = 0; row < height; row++) {
        let sum = 0;
        for (let b = 0; b < width; b++) sum += coupling[entry++] * local[b];
        forces[dimensions * first + rows[row]] -= sum;
      }
    });
    return { value: forces, pullback };
  };
}
