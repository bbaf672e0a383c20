import { inMetres } from '../../model/materials.ts';
import type { Suggestion } from '../../model/presentation.ts';
import type { HeatProblem } from './schema.ts';

/** Typical handbook conductivities, in W/(m·K). */
const CONDUCTORS = { Copper: 400, Aluminium: 237, Brass: 110, Steel: 50 };

export const materials: Suggestion<HeatProblem>[] = Object.entries(CONDUCTORS).map(
  ([text, conductivity]) => ({
    text,
    changes: (problem) => ({
      'material.conductivity': inMetres(problem) ? conductivity : conductivity / 1000,
      units: { length: inMetres(problem) ? 'm' : 'mm', power: 'W', temperature: 'K' },
    }),
  }),
);
