import { roundToDigits } from '../../core/numbers.ts';
import { elasticMaterials } from '../../model/materials.ts';
import type { MechanismProblem } from './schema.ts';

/** The springs stiffen with the material, so that it stays the same mechanism. */
export const materials = elasticMaterials<MechanismProblem>(({ springs }, factor) => ({
  springs: springs.map(({ at, stiffness }) => ({
    at,
    stiffness: stiffness.map((part) => roundToDigits(part * factor, 10)),
  })),
}));
