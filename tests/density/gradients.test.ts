import { describe, test } from 'vitest';
import { chain } from '../../src/core/operation.ts';
import { withChanges } from '../../src/core/paths.ts';
import { parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { conduction } from '../../src/density/conduction.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { expectTrueGradient, randomArray } from '../support/numbers.ts';
import { elasticity } from '../../src/density/elasticity.ts';
import { mapOf, objectiveOf } from '../support/models.ts';

const secondCase = {
  'loads.1': { at: point(20, 0), force: [0.3, 1], case: 2 },
  'material.plane': 'strain',
};

describe.each([
  ['mbb-classic', elasticity, secondCase],
  ['inverter-classic', elasticity, secondCase],
  ['heat-classic', conduction, {}],
])('%s, on oblong cells with kept regions', (name, physicsOf, changes) => {
  test.each([
    ['none', undefined, 'simp'],
    ['density', undefined, 'simp'],
    ['density', 5, 'ramp'],
    ['helmholtz', 3, 'simp'],
  ])('has a true gradient with filter %s, β = %s and %s', (type, beta, interpolation) => {
    const keep = [
      { at: box(10, 6, 20, 12), as: 'void' },
      { at: box(24, 0, 32, 8), as: 'solid' },
    ];
    const problem = parseProblem(
      withChanges(presets[name], {
        ...changes,
        'domain.cells': [9, 8],
        filter: { type, radius: 12 },
        keep,
        interpolation,
        'material.voidRatio': 1e-3,
      }),
    );
    const physics = physicsOf(problem, { workspace: new Workspace() });
    const whole = chain(mapOf(problem, physics, beta), objectiveOf(physics, 2.5));
    expectTrueGradient(whole, randomArray(72, 1, 0.2, 0.9));
  });
});
