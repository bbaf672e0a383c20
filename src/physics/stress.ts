// The stress at the centres of cells of any shape, and the derivative of von Mises's measure by the displacements.
import type { Differentiable } from '../core/operation.ts';
import { shapeFunctions } from '../fem/elements/box-element.ts';
import type { Connectivity } from '../linalg/connectivity.ts';
import { cellSize, gridConnectivity, type Grid } from '../mesh/grid.ts';
import { lameConstants, type ElasticMaterial } from './elasticity.ts';

export interface CentreGradients {
  connectivity: Connectivity;
  dimensions: number;
  /** ∂Nₐ/∂xⱼ at the cell's centre, node after node. */
  of(cell: number): Float64Array;
}

/** σ = D H for the solid, where Hᵢⱼ = ∂uᵢ/∂xⱼ and σ is (xx, yy, zz, xy, yz, xz). */
export interface StressLaw {
  /** Unknowns at a node. */
  components: number;
  /** D, in six rows. */
  matrixOf(cell: number): Float64Array;
  /** For large rotations, H + HᵀH / 2 takes H's place. Its symmetric part is Green's strain. */
  large?: boolean;
}

export function gridGradients(grid: Grid): CentreGradients {
  const gradients = Float64Array.from(shapeFunctions(cellSize(grid), [0, 0, 0]).gradient.flat());
  return {
    connectivity: gridConnectivity(grid),
    dimensions: grid.cells.length,
    of: () => gradients,
  };
}

/** σᵢⱼ = λ δᵢⱼ tr H + μ (Hᵢⱼ + Hⱼᵢ). A thin plate has no σ_zz. */
export function hookesLaw(material: ElasticMaterial, dimensions: number): StressLaw {
  const { lambda, mu } = lameConstants(material, dimensions);
  const thin = dimensions === 2 && material.plane === 'stress';
  const matrix = new Float64Array(6 * dimensions ** 2).map((_, entry) => {
    const row = Math.floor(entry / dimensions ** 2);
    const [i, j] = row < 3 ? [row, row] : [row - 3, (row - 2) % 3];
    const [k, l] = [Math.floor(entry / dimensions) % dimensions, entry % dimensions];
    if (thin && row === 2) return 0;
    const shear = Number(i === k && j === l) + Number(i === l && j === k);
    return lambda * Number(i === j && k === l) + mu * shear;
  });
  return { components: dimensions, matrixOf: () => matrix };
}

/** targetᵢⱼ += Σₖ entry(i, j, k), for a square matrix of this order. */
function addProduct(
  target: Float64Array,
  order: number,
  entry: (i: number, j: number, k: number) => number,
): void {
  for (let i = 0; i < order; i++)
    for (let j = 0; j < order; j++)
      for (let k = 0; k < order; k++) target[order * i + j] += entry(i, j, k);
}

/** From the displacements to the von Mises stress that each cell would have if it were solid. `tensors` holds each σ. */
export function solidStress(
  { connectivity: { cellStart, cellNodes }, dimensions: d, of: gradientsOf }: CentreGradients,
  { components, matrixOf, large }: StressLaw,
  u: Float64Array,
): Differentiable & { tensors: Float64Array } {
  const value = new Float64Array(cellStart.length - 1);
  const tensors = new Float64Array(6 * value.length);
  const size = components * d;
  const [H, strain, byStrain] = [0, 1, 2].map(() => new Float64Array(size));

  /** Leaves H, and what the law acts on. */
  function strainIn(cell: number): Float64Array {
    const gradients = gradientsOf(cell);
    H.fill(0);
    for (let a = cellStart[cell], at = 0; a < cellStart[cell + 1]; a++, at += d)
      for (let i = 0; i < components; i++)
        for (let j = 0; j < d; j++)
          H[d * i + j] += u[components * cellNodes[a] + i] * gradients[at + j];
    if (!large) return H;
    strain.set(H);
    addProduct(strain, d, (i, j, k) => (H[d * k + i] * H[d * k + j]) / 2);
    return strain;
  }

  // σ_vm² = Σ (σᵢᵢ − σⱼⱼ)² / 2 + 3 σᵢⱼ², over the three pairs of axes.
  for (let cell = 0, at = 0; cell < value.length; cell++, at += 6) {
    const [matrix, epsilon] = [matrixOf(cell), strainIn(cell)];
    for (let row = 0; row < 6; row++)
      for (let k = 0; k < size; k++) tensors[at + row] += matrix[size * row + k] * epsilon[k];
    let square = 0;
    for (let i = 0; i < 3; i++)
      square +=
        (tensors[at + i] - tensors[at + ((i + 1) % 3)]) ** 2 / 2 + 3 * tensors[at + 3 + i] ** 2;
    value[cell] = Math.sqrt(square);
  }

  // ∂σ_vm/∂σᵢᵢ = 3 (σᵢᵢ − tr σ / 3) / 2σ_vm, and ∂σ_vm/∂σᵢⱼ = 3 σᵢⱼ / σ_vm.
  function pullback(weights: Float64Array): Float64Array {
    const gradient = new Float64Array(u.length);
    for (let cell = 0, at = 0; cell < value.length; cell++, at += 6) {
      if (weights[cell] === 0 || value[cell] === 0) continue;
      const [matrix, gradients] = [matrixOf(cell), gradientsOf(cell)];
      const pressure = (tensors[at] + tensors[at + 1] + tensors[at + 2]) / 3;
      byStrain.fill(0);
      for (let row = 0; row < 6; row++) {
        const part = row < 3 ? (tensors[at + row] - pressure) / 2 : tensors[at + row];
        const weight = (3 * weights[cell] * part) / value[cell];
        for (let k = 0; k < size; k++) byStrain[k] += weight * matrix[size * row + k];
      }
      if (large) {
        strainIn(cell).set(byStrain);
        addProduct(byStrain, d, (i, j, k) => H[d * i + k] * strain[d * k + j]);
      }
      for (let a = cellStart[cell], from = 0; a < cellStart[cell + 1]; a++, from += d)
        for (let i = 0; i < components; i++)
          for (let j = 0; j < d; j++)
            gradient[components * cellNodes[a] + i] += byStrain[d * i + j] * gradients[from + j];
    }
    return gradient;
  }
  return { value, tensors, pullback };
}

export interface Stresses {
  vonMises: Float64Array;
  /** Of each cell: xx, yy and xy in 2D; all six in 3D. */
  tensor: Float64Array;
}

/** σ = s D H, with s each cell's relative stiffness, in the load case that is worst there. */
export function worstStresses(
  mesh: CentreGradients,
  law: StressLaw,
  stiffness: Float64Array,
  states: Float64Array[],
): Stresses {
  const rows = mesh.dimensions === 2 ? [0, 1, 3] : [0, 1, 2, 3, 4, 5];
  const vonMises = new Float64Array(stiffness.length);
  const tensor = new Float64Array(rows.length * stiffness.length);
  for (const u of states) {
    const { value, tensors } = solidStress(mesh, law, u);
    for (let cell = 0; cell < value.length; cell++) {
      if (stiffness[cell] * value[cell] <= vonMises[cell]) continue;
      vonMises[cell] = stiffness[cell] * value[cell];
      for (let k = 0; k < rows.length; k++)
        tensor[rows.length * cell + k] = stiffness[cell] * tensors[6 * cell + rows[k]];
    }
  }
  return { vonMises, tensor };
}
