import { lameConstants, type ElasticMaterial } from '../../physics/elasticity.ts';
import { crushable, type StrainLaw } from '../../physics/finite-strain.ts';

/**
 * The neo-Hookean solid W = μ/2 (I + t² − 3) − μ ln tJ + λ/2 (ln tJ)², where t is the stretch through the
 * thickness. In plane strain it is 1. In plane stress it makes W least: μ (t² − 1) + λ ln tJ = 0.
 */
export function neoHookean(material: ElasticMaterial): StrainLaw {
  const { lambda, mu } = lameConstants(material, 3);
  const thin = material.plane === 'stress';
  return crushable((I, J, energy) => {
    const logArea = Math.log(J);
    // Newton's method for ln t, from two terms of its series. The error that it leaves is about the square of its last step.
    let logStretch = thin ? (-lambda * logArea) / (2 * mu + lambda) : 0;
    logStretch -= (2 * mu * logStretch ** 2) / (2 * mu + lambda);
    let square = 1;
    for (let k = 0, step = 1; thin && k < 20 && Math.abs(step) > 1e-7; k++) {
      square = Math.exp(2 * logStretch);
      step = (mu * (square - 1) + lambda * (logArea + logStretch)) / (2 * mu * square + lambda);
      logStretch -= step;
      square *= 1 - 2 * step;
    }
    const logVolume = logArea + logStretch;
    const stiffness = thin ? (2 * mu * square * lambda) / (2 * mu * square + lambda) : lambda;
    energy.value = (mu / 2) * (I + square - 3) + ((lambda / 2) * logVolume - mu) * logVolume;
    energy.byI = mu / 2;
    energy.byJ = (lambda * logVolume - mu) / J;
    energy.byJJ = (stiffness / J - energy.byJ) / J;
  });
}
