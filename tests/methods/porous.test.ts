import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { feasibleFractions } from '../../src/design/passive.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { engine } from '../../src/methods/porous/engine.ts';
import { analyse, loadEngine } from '../../src/methods/registry.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { box, point } from '../../src/problem/shapes.ts';

import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { asOperation } from '../support/models.ts';
import { combine } from '../../src/linalg/dense.ts';
import { gridCells } from '../../src/problem/cells.ts';
import { localVolumeOf } from '../../src/responses/local-volume.ts';

await loadEngine('porous');

function beam(width, height, changes = {}) {
  const problem = {
    method: 'porous',
    domain: { cells: [width, height] },
    supports: [{ at: box(0, 0, 0, height), fix: ['x', 'y'] }],
    loads: [{ at: point(width, height / 2), force: [0, -1] }],
    filter: { radius: 1.5 },
    localVolume: { radius: 4 },
    volumeFraction: 0.45,
    symmetry: ['y'],
  };
  return parseProblem(withChanges(parseProblem(problem), changes));
}
const steps = (count) => ({ 'stop.maxIterations': count });

test.each([
  ['none', 1],
  ['none', 8],
  ['p-norm', 8],
])('with the aggregate %s and β = %d, the gradient of J is true', (aggregate, beta) => {
  const problem = beam(10, 6, {
    localVolume: { aggregate, fraction: 0.5, radius: 2 },
    keep: [{ at: box(4, 0, 6, 1), as: 'solid' }],
  });
  const { evaluate, advance, stages } = engine.formulate(problem, {
    workspace: new Workspace(),
  }).formulation;
  const stage = stages.find((each) => each.beta === beta);
  const design = randomArray(60, 7, 0.2, 0.8);
  // A few updates at a denser design give the multipliers values.
  for (let step = 0; step < 11; step++) {
    evaluate(
      design.map((x) => x + 0.1),
      stage,
    );
    advance();
  }
  const merit = (x) => {
    const {
      objectives: [compliance],
      constraints: [{ terms, gradient }],
    } = evaluate(x, stage);
    return {
      value: 1e-3 * compliance.value + terms.value,
      gradient: combine([1e-3, compliance.gradient], [1, gradient]),
    };
  };
  expect(evaluate(design, stage).constraints[0].value).toBeGreaterThan(1);
  expectTrueGradient(asOperation(merit), design);
});

test(
  'a run ends symmetric and within every limit, and only full discs have a price',
  { tags: ['slow'] },
  async () => {
    const problem = beam(40, 20);
    const { status, fields, metrics, warnings } = await optimize(problem);
    expect([status, warnings]).toEqual(['converged', []]);
    const density = Float64Array.from(fields.density.data);
    const flipped = density.map((_, e) => density[40 * (19 - Math.floor(e / 40)) + (e % 40)]);
    expectArraysClose(flipped, density, 1e-12);

    const place = (e) => [e % 40, Math.floor(e / 40)];
    const local = density.map((_, e) => {
      const disc = density.filter(
        (_, i) => Math.hypot(...place(i).map((x, axis) => x - place(e)[axis])) <= 4,
      );
      return disc.reduce((sum, value) => sum + value) / disc.length;
    });
    expectArraysClose(
      analyse(problem, fields.density, new Workspace()).fields.localVolume().data,
      local,
      1e-12,
    );
    expectRelative(metrics.largestLocalVolume, Math.max(...local), 1e-12);
    expect(metrics.largestLocalVolume).toBeLessThanOrEqual(0.6);
    const priced = local.filter((_, e) => fields.multiplier.data[e] !== 0);
    expect(priced.length).toBeGreaterThan(0);
    expect(Math.min(...priced)).toBeGreaterThan(0.58);
  },
);

test('a local limit of 1 leaves every multiplier at zero', { tags: ['slow'] }, async () => {
  const { fields, metrics } = await optimize(
    beam(24, 12, { 'localVolume.fraction': 1, 'localVolume.radius': 1 }),
  );
  expect(metrics.largestLocalVolume).toBeGreaterThan(0.999);
  expect(Math.max(...fields.multiplier.data)).toBe(0);
});

test('the units do not change the design', { tags: ['slow'] }, async () => {
  const plain = await optimize(beam(24, 12, steps(20)));
  const steel = await optimize(beam(24, 12, { ...steps(20), 'material.young': 2e11 }));
  expectArraysClose(steel.fields.density.data, plain.fields.density.data, 1e-6);
});

test('a run that ends over its local limit says so', { tags: ['slow'] }, async () => {
  const aggregated = await optimize(
    beam(24, 12, { 'localVolume.aggregate': 'p-norm', volumeFraction: 1 }),
  );
  expect(aggregated.status).toBe('converged');
  expect(aggregated.warnings.join()).toMatch(/over its limit of 60 %.*p-norm/);

  const feeble = { 'lagrangian.largest': 0.01, 'projection.beta': 1 };
  const outcomes = [
    await optimize(beam(24, 12, { ...feeble, ...steps(20) })),
    await optimize(beam(24, 12, { ...feeble, ...steps(400) })),
  ];
  expect(outcomes.map(({ status }) => status)).toEqual(['max-iterations', 'infeasible']);
  for (const { warnings } of outcomes) expect(warnings.join()).toContain('over the limit of 60 %');
});

test(
  'kept solid makes no limit impossible, and does not bind its mirror image',
  { tags: ['slow'] },
  async () => {
    const { status, fields } = await optimize(
      beam(24, 12, { keep: [{ at: box(20, 9, 24, 12), as: 'solid' }], volumeFraction: 0.4 }),
    );
    expect(status).toBe('converged');
    expect(fields.density.data.at(-1)).toBe(1);
    expect(fields.density.data[23]).toBeLessThan(0.1);
  },
);

test('a symmetry that the problem lacks is warned of, and one that it cannot have is refused', async () => {
  const { warnings } = await optimize(beam(24, 12, { 'loads.0.at': point(24, 0), ...steps(1) }));
  expect(warnings.join()).toContain('mirrored across y, but the problem is not symmetric');
  expect(() => beam(24, 12, { symmetry: ['z'] })).toThrow(/symmetry.*holds z/);
  expect(() => beam(24, 12, { symmetry: 'y' })).toThrow(/list of axes/);
});

test('the bone may fill 60 % of its outline', () => {
  const bone = presets['porous-bone'];
  const [, inside] = feasibleFractions(passiveCells(bone));
  expect(bone.volumeFraction / inside).toBeCloseTo(0.6, 2);
});

test.each(['none', 'p-norm'])(
  'with the aggregate %s, looking at the fields does not disturb a run',
  { tags: ['slow'] },
  (aggregate) => {
    const problem = beam(24, 12, { ...steps(30), 'localVolume.aggregate': aggregate });
    const objectives = (look) =>
      Array.from(engine.run(problem, { workspace: new Workspace() }), ({ fields, objective }) => {
        if (look) for (const field of Object.values(fields)) field();
        return objective;
      });
    expect(objectives(true)).toEqual(objectives(false));
  },
);

test('beside kept cells, the local volume is the mean of the free ones', () => {
  const problem = beam(10, 6, { keep: [{ at: box(4, 0, 6, 2), as: 'solid' }] });
  const passive = passiveCells(problem);
  const density = Float64Array.from(passive, (state) => (state === 1 ? 1 : 0.4));
  const { value } = localVolumeOf(gridCells(problem.domain, passive, new Workspace()), 4)(density);
  expectArraysClose(
    value,
    density.map((rho) => (rho === 1 ? 0 : 0.4)),
    1e-12,
  );
});
