import { describe, test } from 'vitest';
import { chain } from '../../src/core/operation.ts';
import { withChanges } from '../../src/core/paths.ts';
import { regularize } from '../../src/density/regularization.ts';
import { INTERPOLATIONS } from '../../src/design/interpolation.ts';
import { parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { compliancePhysics } from '../../src/density/objectives/compliance.ts';
import { heatPhysics } from '../../src/density/objectives/heat.ts';
import { mechanismPhysics } from '../../src/density/objectives/mechanism.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { expectTrueGradient, randomArray } from '../support/numbers.ts';

const secondCase = {
  'loads.1': { at: point(20, 0), force: [0.3, 1], case: 2 },
  'material.plane': 'strain',
};

describe.each([
  ['mbb-classic', compliancePhysics, secondCase],
  ['inverter-classic', mechanismPhysics, secondCase],
  ['heat-classic', heatPhysics, {}],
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
      }),
    );
    const workspace = new Workspace();
    const { passive, objective } = physicsOf(problem, { workspace });
    const toDensity = regularize(workspace, problem, passive).densityMap(beta);
    const whole = chain(
      chain(toDensity, INTERPOLATIONS[interpolation](passive.length, 2.5, 1e-3)),
      objective,
    );
    expectTrueGradient(whole, randomArray(passive.length, 1, 0.2, 0.9));
  });
});
