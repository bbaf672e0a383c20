import type { StrainLaw } from './finite-strain.ts';

/**
 * Yeoh's rubber, W = c₁ (I₁ − 3) + c₂ (I₁ − 3)², as a sheet that keeps its volume: its thickness goes
 * as 1 / J, so I₁ = I + 1 / J². It is free of stress at rest, and its modulus there is 6 c₁. Each cell
 * has its own c₂.
 */
export function yeohSheet(c1: number, c2: Float64Array): StrainLaw {
  return (I, J, energy, cell) => {
    const thinning = 1 / (J * J);
    const excess = I + thinning - 3;
    const excessByJ = (-2 * thinning) / J;
    energy.value = J > 0 ? excess * (c1 + c2[cell] * excess) : NaN;
    energy.byI = c1 + 2 * c2[cell] * excess;
    energy.byJ = energy.byI * excessByJ;
    energy.byII = 2 * c2[cell];
    energy.byIJ = energy.byII * excessByJ;
    energy.byJJ = energy.byIJ * excessByJ + 6 * energy.byI * thinning * thinning;
  };
}
