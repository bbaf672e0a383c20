import { elasticity } from '../../density/elasticity.ts';
import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { constrainedChecks } from './constrained-checks.ts';
import type { ComplianceProblem } from './schema.ts';
import { spatialChecks } from './spatial-checks.ts';

export const engine: Engine<ComplianceProblem> = {
  checks: [...checks, ...spatialChecks, ...constrainedChecks],
  ...byDensity<ComplianceProblem>(elasticity),
};
