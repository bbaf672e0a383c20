import { byDemands } from '../../density/demands/method.ts';
import { structureStudy } from '../../density/demands/structure.ts';
import type { Engine } from '../contract.ts';
import { densityWarnings } from '../../problem/units.ts';
import { checks } from './checks.ts';
import { compliancePhysics } from '../../density/objectives/compliance.ts';
import { demandingChecks } from './demanding-checks.ts';
import { spatialChecks } from './spatial-checks.ts';
import type { ComplianceProblem } from './schema.ts';

export const engine: Engine<ComplianceProblem> = {
  checks: [...checks, ...spatialChecks, ...demandingChecks],
  ...byDemands<ComplianceProblem>(compliancePhysics, structureStudy),
  warnings: (problem) =>
    problem.gravity || problem.minimize === 'period' ? densityWarnings(problem) : [],
};
