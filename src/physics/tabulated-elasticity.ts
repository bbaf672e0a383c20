// Linear elasticity in a cell that is known by its table: a polygon, or a span of a spline.
import type { CellTable } from '../fem/elements/cell-table.ts';
import { lameConstants, type ElasticMaterial } from './elasticity.ts';

/** sums[3 i + j] = Σ s ∂ᵢNₐ ∂ⱼN_b over the points. Written out, since most of an assembly's time goes here. */
function planeProducts(
  gradients: Float64Array,
  scales: Float64Array,
  size: number,
  a: number,
  b: number,
  sums: Float64Array,
): void {
  let xx = 0,
    xy = 0,
    yx = 0,
    yy = 0;
  for (
    let point = 0, i = 2 * a, j = 2 * b;
    point < scales.length;
    point++, i += 2 * size, j += 2 * size
  ) {
    const x = scales[point] * gradients[i];
    const y = scales[point] * gradients[i + 1];
    xx += x * gradients[j];
    xy += x * gradients[j + 1];
    yx += y * gradients[j];
    yy += y * gradients[j + 1];
  }
  sums[0] = xx;
  sums[1] = xy;
  sums[3] = yx;
  sums[4] = yy;
}

function spatialProducts(
  gradients: Float64Array,
  scales: Float64Array,
  size: number,
  a: number,
  b: number,
  sums: Float64Array,
): void {
  for (let row = 0; row < 3; row++) {
    let x = 0,
      y = 0,
      z = 0;
    for (
      let point = 0, i = 3 * a + row, j = 3 * b;
      point < scales.length;
      point++, i += 3 * size, j += 3 * size
    ) {
      const factor = scales[point] * gradients[i];
      x += factor * gradients[j];
      y += factor * gradients[j + 1];
      z += factor * gradients[j + 2];
    }
    sums[3 * row] = x;
    sums[3 * row + 1] = y;
    sums[3 * row + 2] = z;
  }
}

export class TabulatedElasticity {
  /** σ at the last point asked for, at 3 i + j. */
  readonly stress = new Float64Array(9);
  private readonly derivatives = new Float64Array(9);
  private readonly lambda: number;
  private readonly mu: number;

  constructor(
    material: ElasticMaterial,
    private readonly dimensions: number,
  ) {
    ({ lambda: this.lambda, mu: this.mu } = lameConstants(material, dimensions));
  }

  /**
   * k(ai, bj) = Σ s w (λ ∂ᵢNₐ ∂ⱼN_b + μ ∂ⱼNₐ ∂ᵢN_b + μ δᵢⱼ ∇Nₐ·∇N_b) over the points, each with its
   * scale s. It is written into `matrix`, from `start` on and in rows of `stride`.
   */
  fill(
    table: CellTable,
    scaleAt: (point: number) => number,
    matrix: Float64Array,
    start = 0,
    stride = table.size * this.dimensions,
  ): Float64Array {
    const { dimensions, lambda, mu, derivatives: sums } = this;
    const { size, weights, gradients } = table;
    const scales = weights.map((weight, point) => weight * scaleAt(point));
    const sum = dimensions === 2 ? planeProducts : spatialProducts;
    for (let a = 0; a < size; a++) {
      for (let b = 0; b <= a; b++) {
        sum(gradients, scales, size, a, b, sums);
        const aligned = sums[0] + sums[4] + sums[8];
        for (let i = 0; i < dimensions; i++) {
          for (let j = 0; j < dimensions; j++) {
            const entry =
              lambda * sums[3 * i + j] + mu * (sums[3 * j + i] + (i === j ? aligned : 0));
            matrix[start + (a * dimensions + i) * stride + b * dimensions + j] = entry;
            matrix[start + (b * dimensions + j) * stride + a * dimensions + i] = entry;
          }
        }
      }
    }
    return matrix;
  }

  stiffness(table: CellTable, thickness: number): Float64Array {
    return this.fill(table, () => thickness, new Float64Array((table.size * this.dimensions) ** 2));
  }

  /** σ:ε of the solid at a point, for the displacements u of the cell's nodes. It leaves σ in `stress`. */
  energyAt(
    { size, gradients }: CellTable,
    point: number,
    nodes: ArrayLike<number>,
    u: Float64Array,
  ): number {
    const { dimensions, derivatives, stress, lambda, mu } = this;
    derivatives.fill(0);
    for (let a = 0, at = point * size * dimensions; a < size; a++, at += dimensions) {
      for (let i = 0; i < dimensions; i++) {
        const value = u[dimensions * nodes[a] + i];
        for (let j = 0; j < dimensions; j++) derivatives[3 * i + j] += value * gradients[at + j];
      }
    }
    const swelling = derivatives[0] + derivatives[4] + derivatives[8];
    let energy = 0;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        stress[3 * i + j] =
          mu * (derivatives[3 * i + j] + derivatives[3 * j + i]) +
          (i === j ? lambda * swelling : 0);
        energy += stress[3 * i + j] * derivatives[3 * i + j];
      }
    }
    return energy;
  }
}
