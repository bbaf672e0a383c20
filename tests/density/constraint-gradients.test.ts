import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analysisOf } from '../../src/density/analysis.ts';
import { elasticity } from '../../src/density/elasticity.ts';
import { settingsOf } from '../../src/density/settings.ts';
import { drawFilter, drawLines } from '../../src/design/draw.ts';
import { massShare } from '../../src/design/interpolation.ts';
import { overhangFilter, printingOrder } from '../../src/design/overhang.ts';
import { parseProblem } from '../../src/index.ts';
import { smallEigenpairs } from '../../src/linalg/modes.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { movingAsymptotes, SVANBERG_SETTINGS } from '../../src/optimize/mma.ts';
import { asOperation, spaceOf } from '../support/models.ts';
import { expectArraysClose, expectTrueGradient, holds, randomArray } from '../support/numbers.ts';

const GRIDS = [
  [5, 4],
  [3, 3, 2],
].map((cells) => ({ cells, size: cells }));
const countOf = ({ cells }) => cells.reduce((a, b) => a * b);

function cantilever(domain, more) {
  const zero = domain.size.map(() => 0);
  const tip = { point: domain.size };
  return parseProblem({
    domain,
    material: { young: 3, density: 0.7 },
    supports: [
      { at: { box: [zero, domain.size.with(0, 0)] }, fix: ['x', 'y', 'z'].slice(0, zero.length) },
    ],
    loads: [1, 2].map((number) => ({ at: tip, force: zero.with(number - 1, -1), case: number })),
    masses: [{ at: tip, mass: 2 }],
    gravity: 0.3,
    limits: {
      stress: 2,
      displacement: [
        { at: { point: zero.with(0, 2) }, direction: zero.with(0, 1).with(1, -2), max: 3 },
      ],
    },
    filter: { radius: 1.5 },
    ...more,
  });
}

test.each(GRIDS)('the manufacturing filters have true gradients on $cells', (grid) => {
  const design = randomArray(countOf(grid), 1, 0.3, 0.9);
  for (const axis of grid.cells.keys()) {
    for (const sign of [1, -1])
      expectTrueGradient(overhangFilter(printingOrder(grid, { axis, sign }), 0.5), design, 1e-5);
    for (const sign of [1, -1, 0])
      expectTrueGradient(drawFilter(drawLines(grid, axis, sign), design.length), design);
  }
  expectTrueGradient(massShare(design.length, 5, 0.4), design);
});

test('whatever the blueprint, what is printed above one half stands on such a cell', () =>
  holds(
    fc.property(fc.integer(), fc.double({ min: 0.001, max: 0.5, noNaN: true }), (seed, spread) => {
      const filter = overhangFilter(
        printingOrder({ cells: [9, 9], size: [9, 9] }, { axis: 1, sign: 1 }),
        0.5,
      );
      const { value } = filter(randomArray(81, seed, 0.5 - spread, 0.5 + spread));
      const stands = (cell) =>
        [-1, 0, 1].some(
          (k) => (cell % 9) + k >= 0 && (cell % 9) + k < 9 && value[cell - 9 + k] > 0.5,
        );
      return value.every((density, cell) => cell < 9 || density <= 0.5 || stands(cell));
    }),
  ));

test.each(GRIDS)(
  'the whole design map has a true gradient on $cells, and so has the support of passive solid',
  (domain) =>
    Workspace.lend((workspace) => {
      const keep = [
        { at: { box: [domain.size.map((side) => side - 1), domain.size] }, as: 'solid' },
      ];
      const problem = cantilever(domain, {
        keep,
        symmetry: ['x'],
        overhang: 'up',
        draw: 'x',
        robust: true,
      });
      const space = spaceOf(problem, elasticity(problem, { workspace }));
      const design = randomArray(countOf(domain), 2, 0.3, 0.7);
      for (const variant of ['eroded', 'nominal', 'dilated'])
        expectTrueGradient(space.map({ beta: 2 }, variant), design, 1e-5);
      expectTrueGradient(asOperation(space.constraint({ beta: 2 })), design, 1e-5);
    }),
);

test.each(
  GRIDS.flatMap((domain) => [
    ['compliance with weight', domain, {}, ({ objectives }) => objectives[0]],
    ['one load case', domain, { loadCases: 'worst' }, ({ objectives }) => objectives[1]],
    ['a deflection', domain, {}, ({ constraints }) => constraints[1]],
    [
      'the terms of stress',
      domain,
      {},
      ({ constraints }) => ({ ...constraints[2], value: constraints[2].terms.value }),
    ],
    [
      'the period',
      domain,
      { minimize: 'period' },
      ({ objectives }) => ({ ...objectives[0], value: objectives[0].smooth }),
    ],
    ['the mass', domain, { loads: [], masses: [] }, ({ mass }) => mass],
  ]),
)('%s has a true gradient on %j', { tags: ['slow'] }, (_, domain, more, pick) =>
  Workspace.lend((workspace) => {
    const problem = cantilever(domain, more);
    const { at } = analysisOf(settingsOf(problem).settings, elasticity(problem, { workspace }));
    // The search for modes goes on from call to call, so a few calls make it exact.
    const settled = (density) => [1, 2, 3, 4, 5, 6].map(() => at(density, 3))[5];
    expectTrueGradient(
      asOperation((density) => pick(settled(density))),
      randomArray(countOf(domain), 3, 0.15, 0.95),
      1e-5,
    );
  }),
);

test('Jacobi’s pairs rebuild their matrix', () =>
  holds(
    fc.property(fc.integer(), (seed) => {
      const entries = randomArray(25, seed, -1, 1);
      const matrix = () =>
        [0, 1, 2, 3, 4].map((i, _, all) => all.map((j) => entries[5 * i + j] + entries[5 * j + i]));
      const pairs = smallEigenpairs(matrix());
      const rebuilt = entries.map((_, k) =>
        pairs.reduce(
          (sum, { value, vector }) => sum + value * vector[k % 5] * vector[Math.floor(k / 5)],
          0,
        ),
      );
      expectArraysClose(rebuilt, matrix().flat(), 1e-12);
    }),
  ));

test('MMA finds where the larger of two parabolas is least', () => {
  const update = movingAsymptotes(
    { lower: Float64Array.of(0), upper: Float64Array.of(1) },
    2,
    { ...SVANBERG_SETTINGS, move: 0.1 },
    2,
  );
  let x = 0.9;
  for (let step = 0; step < 40; step++) {
    const objectives = [
      [4, 0],
      [1, 1],
    ].map(([a, centre]) => ({
      value: a * (x - centre) ** 2,
      gradient: Float64Array.of(2 * a * (x - centre)),
    }));
    [x] = update(Float64Array.of(x), Float64Array.of(0), objectives);
  }
  expect(x).toBeCloseTo(1 / 3, 6);
});
