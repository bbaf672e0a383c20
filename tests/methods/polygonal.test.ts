import fc from 'fast-check';
import { eigs } from 'mathjs';
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { scatteredFilter } from '../../src/design/scattered-filter.ts';
import { cellSystem } from '../../src/fem/solve/cell-system.ts';
import { polygonTabulator } from '../../src/fem/elements/polygon-element.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { rimOf } from '../../src/mesh/polygon-mesh.ts';
import { tessellationOf } from '../../src/methods/polygonal/tessellation.ts';
import { box, circle, point } from '../../src/problem/shapes.ts';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import { TabulatedElasticity } from '../../src/physics/tabulated-elasticity.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  holds,
  randomArray,
} from '../support/numbers.ts';
import { concatenate } from '../../src/linalg/dense.ts';
import { exchangeGradient } from '../../src/methods/polygonal/alternating.ts';
import { engine } from '../../src/methods/polygonal/engine.ts';

const material = { young: 1, poisson: 0.3, plane: 'stress' };
const elasticity = new TabulatedElasticity(material, 2);
const beam = (changes) =>
  parseProblem(
    withChanges(presets['polygonal-paper'], {
      'mesh.count': 300,
      'filter.radius': 0.2,
      'domain.cells': [60, 20],
      ...changes,
    }),
  );

test(
  'for any seed, the polygons are convex, anticlockwise, and fill the box with no gap',
  { tags: ['slow'] },
  () =>
    holds(
      fc.property(fc.nat(), (seed) => {
        const { outlines, area, cells, points } = tessellationOf(
          beam({ 'mesh.seed': seed, 'mesh.count': 150 }),
        );
        expectRelative(area, 3, 1e-3);
        const turns = outlines.flatMap((corners) =>
          corners.map(([x, y], k) => {
            const [[ax, ay], [bx, by]] = [corners.at(k - 1), corners.at(k - 2)];
            return (ax - bx) * (y - ay) - (ay - by) * (x - ax);
          }),
        );
        expect(Math.min(...turns)).toBeGreaterThan(0);
        const offRim = ([x, y]) => Math.min(x, 3 - x, y, 1 - y);
        expect(Math.max(...rimOf(cells).map(([node]) => offRim(points[node])))).toBeLessThan(0.01);
      }),
      8,
    ),
);

test.each([
  ['a circle', circle(1.5, 0.5, 0.3), 0.09 * Math.PI],
  ['a box', box(1, 0.6, 2, 1), 0.4],
  ['a formula', { formula: 'x + y > 3.2' }, 0.32],
])('kept void of %s is cut out of the mesh', { tags: ['slow'] }, (_, at, area) =>
  expectRelative(tessellationOf(beam({ keep: [{ at, as: 'void' }] })).area, 3 - area, 0.015),
);

test('a polygon has just three rigid motions, and a square is the usual element', () => {
  const pentagon = [
    [0, 0],
    [2, 0.2],
    [2.5, 1.4],
    [1, 2],
    [-0.3, 1],
  ];
  const matrix = elasticity.stiffness(polygonTabulator()(pentagon), 1);
  const { values } = eigs(
    pentagon.flat().map((_, row) => [...matrix.slice(10 * row, 10 * row + 10)]),
  );
  expect(values.filter((value) => Math.abs(value) < 1e-10)).toHaveLength(3);

  const reach = 1 / Math.sqrt(3);
  const gauss = () =>
    [
      [reach, 0],
      [0, reach],
      [-reach, 0],
      [0, -reach],
    ].map((place) => [place, 0.5]);
  const square = polygonTabulator(gauss)([
    [0, 0],
    [2, 0],
    [2, 1],
    [0, 1],
  ]);
  expectArraysClose(elasticity.stiffness(square, 1), elasticStiffness([2, 1], 1, material), 1e-12);
});

test('the patch test holds as nearly as its rational integrands allow', { tags: ['slow'] }, () => {
  const { points, cells, tables, connectivity } = tessellationOf(beam());
  const exact = Float64Array.from(points.flatMap(([x, y]) => [x + 2 * y, y - 0.5 * x]));
  const fixed = new Uint8Array(exact.length);
  for (const [node] of rimOf(cells)) fixed.fill(1, 2 * node, 2 * node + 2);
  const matrices = tables.map((table) => elasticity.stiffness(table, 1));
  const error = new Float64Array(exact.length);
  cells.forEach((corners, cell) => {
    const rows = corners.flatMap((node) => [2 * node, 2 * node + 1]);
    matrices[cell].forEach(
      (entry, k) =>
        (error[rows[k % rows.length]] += entry * exact[rows[Math.floor(k / rows.length)]]),
    );
  });
  const system = cellSystem(new Workspace(), connectivity, 2, matrices, { fixed });
  system.factor(new Float64Array(cells.length).fill(1));
  system.solve(error, error);
  expect(Math.hypot(...error) / Math.hypot(...exact)).toBeLessThan(1e-3);
});

test('the filter keeps a constant, and its pullback is its transpose', { tags: ['slow'] }, () => {
  const { centres, areas } = tessellationOf(beam({ 'mesh.count': 40 }));
  const filter = scatteredFilter(centres, areas, 0.6);
  expectArraysClose(
    filter(areas.map(() => 2)).value,
    areas.map(() => 2),
    1e-14,
  );
  expectTrueGradient(filter, randomArray(40, 1));
});

/** The compliance at the fractions of all phases, and its derivative when phase a takes b's place, before any smoothing. */
function analyserOf(problem) {
  const { evaluate, stages } = engine.formulate(problem, {
    workspace: new Workspace(),
  }).formulation;
  const modeA = problem.filter.type === 'sensitivity';
  return (fractions) => {
    const [{ value, gradient }] = evaluate(concatenate(...fractions), stages[0]).objectives;
    return {
      compliance: value,
      derivatives: (a, b) => exchangeGradient(gradient, [3, 1, 0], modeA, a, b),
    };
  };
}

test.each([
  [0, 1],
  [0, 2],
  [1, 2],
])('in mode B, the slope of phase %d against phase %d is true', (a, b) => {
  const problem = beam({ 'mesh.count': 40, 'filter.type': 'density', 'filter.radius': 0.5 });
  const analyse = analyserOf(problem);
  const fractions = [1, 2].map((seed) => randomArray(40, seed, 0.15, 0.4));
  fractions.push(fractions[0].map((share, e) => 1 - share - fractions[1][e]));
  function compliance(own) {
    const other = own.map((share, e) => fractions[a][e] + fractions[b][e] - share);
    const { compliance: value, derivatives } = analyse(fractions.with(a, own).with(b, other));
    return {
      value,
      pullback: (weight) => derivatives(a, b).map((derivative) => weight * derivative),
    };
  }
  expectTrueGradient(compliance, fractions[a], 1e-5);
});

test(
  'in every step the fractions add up to 1, and each material has its volume',
  { tags: ['slow'] },
  async () => {
    const phases = presets['polygonal-mbb-three'].phases;
    const keep = [{ at: box(0, 0, 0.3, 0.3), as: 'solid' }];
    const { iterations } = await optimize(beam({ phases, keep, 'stop.maxIterations': 8 }), {
      onFrame({ metrics, fields: { design } }) {
        phases.forEach(({ volumeFraction }, k) =>
          expect(metrics[`volume${k + 1}`]).toBeCloseTo(volumeFraction, 4),
        );
        for (let first = 0; first < design.data.length; first += 6) {
          const [x, y, ...shares] = design.data.slice(first, first + 6);
          expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
          if (x < 0.1 && y < 0.3) expect(shares[0]).toBe(1);
        }
      },
    });
    expect(iterations).toBe(8);
  },
);

test(
  'a design resumes on its own mesh, is carried to another, and is exported with its polygons',
  { tags: ['slow'] },
  async () => {
    const result = await optimize(beam({ 'stop.maxIterations': 25 }));
    const once = (changes) =>
      optimize(beam({ ...changes, 'stop.maxIterations': 1 }), { start: result });
    expectRelative((await once({})).objective, result.objective, 0.02);
    expect((await once({ 'mesh.count': 500 })).objective).toBeLessThan(
      result.history[0].objective / 3,
    );
    const text = async (...inputs) => new TextDecoder().decode(await encode(result, ...inputs));
    expect(await text('vtu')).toMatch(
      /NumberOfCells="300"[^]*Name="fractions" NumberOfComponents="2"/,
    );
    expect(await text('csv', { field: 'fractions' })).toMatch(/^x,y,fractions_1,fractions_2\n/);
  },
);

test.each([
  [{ 'phases.1.stiffness': 3 }, 'stiffest to the softest'],
  [{ 'phases.1.volumeFraction': 0.8 }, 'more than the whole'],
  [{ shape: circle(9, 9, 1) }, 'shape is empty'],
  [
    {
      shape: {
        circle: { center: [1, 1], radius: 1 },
        polygon: [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      },
    },
    'exactly one of',
  ],
  [{ keep: [{ at: box(1, -1, 1.5, 2), as: 'void' }] }, 'sliding up and down'],
  [{ 'loads.0.at': point(1.5, 3) }, 'Load 1 lies outside the shape'],
])('%j is refused', { tags: ['slow'] }, (changes, message) =>
  expect(async () => optimize(beam(changes))).rejects.toThrow(message),
);

test('an even mixture is as stiff as Σ yᵠ E, and mode A’s slope is that of phase a alone', () => {
  const problem = beam({ 'mesh.count': 40, 'filter.radius': 0.5 });
  const analyse = analyserOf(problem);
  const even = (...shares) => shares.map((share) => new Float64Array(40).fill(share));
  const soft = analyse(even(0, 1, 0)).compliance;
  const { compliance, derivatives } = analyse(even(0.5, 0.3, 0.2));
  const modulus = 3 * 0.5 ** 3 + 0.3 ** 3;
  expectRelative(compliance, soft / modulus, 1e-8);
  const total = derivatives(0, 1).reduce((sum, derivative) => sum + derivative);
  expectRelative(total, (-compliance / modulus) * 3 * (3 - 1) * 0.5 ** 2, 1e-8);
});
