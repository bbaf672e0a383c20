import { lameConstants, type ElasticMaterial } from '../../physics/elasticity.ts';
import type { StrainLaw } from '../../physics/finite-strain.ts';

/** Simo and Ciarlet's neo-Hookean solid in plane strain: W = λ/2 ((J² − 1)/2 − ln J) + μ/2 (I − 2) − μ ln J. */
export function simoCiarlet(material: ElasticMaterial): StrainLaw {
  const { lambda, mu } = lameConstants(material);
  const logarithmic = lambda / 2 + mu;
  return (I, J, energy) => {
    energy.value = (lambda / 4) * (J * J - 1) + (mu / 2) * (I - 2) - logarithmic * Math.log(J);
    energy.byI = mu / 2;
    energy.byJ = (lambda / 2) * J - logarithmic / J;
    energy.byJJ = lambda / 2 + logarithmic / (J * J);
  };
}
