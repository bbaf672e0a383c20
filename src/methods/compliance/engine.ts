import { byDensity } from '../../density/method.ts';
import type { Engine } from '../../model/method.ts';
import { checks } from './checks.ts';
import { compliancePhysics } from '../../density/objectives/compliance.ts';
import { spatialChecks } from './spatial-checks.ts';
import type { ComplianceProblem } from './schema.ts';

export const engine: Engine<ComplianceProblem> = {
  checks: [...checks, ...spatialChecks],
  ...byDensity<ComplianceProblem>(compliancePhysics),
};
