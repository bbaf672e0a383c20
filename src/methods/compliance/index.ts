import { designByDensity } from '../../density/loop.ts';
import type { Method } from '../../model/method.ts';
import { checks } from './checks.ts';
import { compliancePhysics } from './physics.ts';
import { presets } from './presets.ts';
import { schema, type ComplianceInput, type ComplianceProblem } from './schema.ts';

/** The stiffest structure that a given amount of material can make. */
export const compliance: Method<ComplianceProblem, ComplianceInput> = {
  id: 'compliance',
  subject: 'Stiffness',
  objectiveName: 'Compliance',
  schema,
  presets,
  checks,
  *run(problem, context) {
    yield* designByDensity(problem, compliancePhysics(problem, context.workspace), context);
  },
};
