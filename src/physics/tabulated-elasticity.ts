// Linear elasticity in a cell that is known by its table: a polygon, or a span of a spline.
import type { CellTable } from '../fem/cell-table.ts';
import { lameConstants, type ElasticMaterial } from './elasticity.ts';

export class TabulatedElasticity {
  /** σ at the last point asked for, at 3 i + j. */
  readonly stress = new Float64Array(9);
  private readonly slopes = new Float64Array(9);
  private readonly lambda: number;
  private readonly mu: number;
  private scaled = new Float64Array(0);
  private plain = new Float64Array(0);

  constructor(
    private readonly material: ElasticMaterial,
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
    const { dimensions, lambda, mu, slopes: sums } = this;
    const { size, weights, gradients } = table;
    const count = weights.length;
    if (this.plain.length < gradients.length)
      [this.plain, this.scaled] = [gradients.slice(), gradients.slice()];
    // With the points innermost, each sum is one dot product.
    const { plain, scaled } = this;
    for (let point = 0, at = 0; point < count; point++) {
      const weight = weights[point] * scaleAt(point);
      for (let row = 0; row < size * dimensions; row++, at++) {
        plain[row * count + point] = gradients[at];
        scaled[row * count + point] = weight * gradients[at];
      }
    }
    for (let a = 0; a < size; a++) {
      for (let b = 0; b <= a; b++) {
        let aligned = 0;
        for (let i = 0; i < dimensions; i++) {
          for (let j = 0; j < dimensions; j++) {
            const left = (a * dimensions + i) * count;
            const right = (b * dimensions + j) * count;
            let sum = 0;
            for (let point = 0; point < count; point++)
              sum += scaled[left + point] * plain[right + point];
            sums[3 * i + j] = sum;
          }
          aligned += sums[4 * i];
        }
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
    const { dimensions, slopes, stress, lambda, mu } = this;
    slopes.fill(0);
    for (let a = 0, at = point * size * dimensions; a < size; a++, at += dimensions) {
      for (let i = 0; i < dimensions; i++) {
        const value = u[dimensions * nodes[a] + i];
        for (let j = 0; j < dimensions; j++) slopes[3 * i + j] += value * gradients[at + j];
      }
    }
    const swelling = slopes[0] + slopes[4] + slopes[8];
    let energy = 0;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        stress[3 * i + j] =
          mu * (slopes[3 * i + j] + slopes[3 * j + i]) + (i === j ? lambda * swelling : 0);
        energy += stress[3 * i + j] * slopes[3 * i + j];
      }
    }
    if (dimensions === 2 && this.material.plane === 'stress') stress[8] = 0;
    return energy;
  }

  /** Von Mises' stress at the first point of each cell's table, in the load case that is worst there. */
  worstStresses(
    tables: CellTable[],
    nodesOf: (cell: number) => ArrayLike<number>,
    scales: Float64Array,
    states: Float64Array[],
  ): Float64Array {
    const { stress } = this;
    return scales.map((scale, cell) => {
      let worst = 0;
      for (const u of states) {
        this.energyAt(tables[cell], 0, nodesOf(cell), u);
        let square = 0;
        for (let i = 0; i < 3; i++) {
          const j = (i + 1) % 3;
          square += (stress[4 * i] - stress[4 * j]) ** 2 / 2 + 3 * stress[3 * i + j] ** 2;
        }
        worst = Math.max(worst, square);
      }
      return scale * Math.sqrt(worst);
    });
  }
}
