import type { Engine } from '../../model/method.ts';
import { checks } from './checks.ts';
import { analyseStructure, designStructure } from './plain-structure.ts';
import type { AirfoilProblem } from './schema.ts';
import { analyseWing, designWing } from './two-steps.ts';

export const engine: Engine<AirfoilProblem> = {
  checks,
  run: (problem, context) =>
    'wing' in problem ? designWing(problem, context) : designStructure(problem, context),
  analyse: (problem, density, workspace) =>
    'wing' in problem
      ? analyseWing(problem, density, workspace)
      : analyseStructure(problem, density, workspace),
};
