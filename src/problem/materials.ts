import { roundToDigits } from '../core/numbers.ts';
import type { Changes } from '../core/paths.ts';
import type { Suggestion } from '../views/presentation.ts';
import type { Scene } from './scene.ts';
import type { Body } from './structure.ts';
import { lengthUnit } from './units.ts';

/** A problem that is labelled in metres stays in them; any other is taken to be in millimetres. */
export function inMetres(scene: Scene): boolean {
  return lengthUnit(scene) === 'm';
}

/** Typical handbook values: Young's modulus in MPa, Poisson's ratio, and the density in kg/m³. */
const SOLIDS = {
  Steel: [210_000, 0.3, 7850],
  Aluminium: [70_000, 0.33, 2700],
  Titanium: [114_000, 0.34, 4430],
  Concrete: [30_000, 0.2, 2400],
  PLA: [3500, 0.36, 1240],
  Nylon: [1700, 0.39, 1140],
};

/** `alongside` gives what else must change when the modulus is multiplied by a factor. */
export function elasticMaterials<Problem extends Omit<Body, 'supports'>>(
  alongside?: (problem: Problem, factor: number) => Changes,
): Suggestion<Problem>[] {
  return Object.entries(SOLIDS).map(([text, [megapascals, poisson, density]]) => ({
    text,
    changes(problem) {
      const metres = inMetres(problem);
      const young = roundToDigits(megapascals * (metres ? 1e6 : 1), 12);
      return {
        'material.young': young,
        'material.poisson': poisson,
        // With millimetres and newtons, masses are in tonnes.
        ...('masses' in problem && {
          'material.density': metres ? density : roundToDigits(density * 1e-12, 6),
        }),
        units: { length: metres ? 'm' : 'mm', force: 'N', stress: metres ? 'Pa' : 'MPa' },
        ...alongside?.(problem, young / problem.material.young),
      };
    },
  }));
}
