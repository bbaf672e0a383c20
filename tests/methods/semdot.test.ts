import { describe, expect, test } from 'vitest';
import { mean } from '../../src/core/numbers.ts';
import { chain } from '../../src/core/operation.ts';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellCount, nodeCount, nodePosition, placeOf } from '../../src/mesh/grid.ts';
import { methodNamed, viewsOf } from '../../src/methods/registry.ts';
import { cellsToNodes, nodesToPoints, pointsToCells } from '../../src/methods/semdot/lattice.ts';
import { localVolumeMeasure, thinnessMeasure } from '../../src/methods/semdot/limits.ts';
import { semdotPhysics, weighSensitivities } from '../../src/methods/semdot/physics.ts';
import { skeletonOf } from '../../src/methods/semdot/skeleton.ts';
import { smoothEdges } from '../../src/methods/semdot/smooth-edges.ts';
import { controlsOf } from '../../src/problem/controls.ts';
import { box } from '../../src/problem/shapes.ts';
import { silhouetteOf } from '../../src/io/export/silhouette.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';
import { mapOf, objectiveOf } from '../support/models.ts';
import { product } from '../../src/mesh/grid.ts';

const gridOf = (...cells) => ({ cells, size: cells });
const changed = (name, changes) => parseProblem(withChanges(presets[`semdot-${name}`], changes));
const coarse = (changes = {}) =>
  changed('cantilever', { 'domain.cells': [40, 20], 'filter.radius': 4, ...changes });

describe.each([[[7, 5]], [[4, 3, 5]]])('on %j cells', (cells) => {
  const grid = gridOf(...cells);
  const count = cellCount(grid);

  test('a linear field reaches the cells’ centres by way of the grid points, and an inner node from those', () => {
    const linear = ([x, y, z = 0]) => 1 + 2 * x - 3 * y + 5 * z;
    const nodal = new Float64Array(nodeCount(grid)).map((_, n) => linear(nodePosition(grid, n)));
    const centres = new Float64Array(count).map((_, cell) =>
      linear(placeOf(cells, cell).map((place) => place + 0.5)),
    );
    expectArraysClose(pointsToCells(cells, 3)(nodesToPoints(cells, 3)(nodal)), centres, 1e-12);
    const inner = nodal.findIndex((_, n) => nodePosition(grid, n).every((x) => x === 2));
    expect(cellsToNodes(cells)(centres)[inner]).toBeCloseTo(nodal[inner], 12);
  });

  test('a uniform field stays as it is, and is grey all through', () => {
    const uniform = new Float64Array(count).fill(0.4);
    const { shares, boundaryError } = smoothEdges(grid, 4, 1e-3)(uniform, 0.5);
    expectArraysClose(shares, uniform, 1e-6);
    expect(boundaryError).toBe(1);
  });

  test.each([4, 30, 500])(
    'at β = %d the threshold keeps the volume, and parts the points',
    (beta) => {
      const cut = smoothEdges(grid, 4, 1e-3);
      for (let seed = 1; seed <= 8; seed++) {
        const filtered = randomArray(count, seed, 0.001, 0.2 + seed / 10);
        const { points, threshold, levelSet, boundaryError } = cut(filtered, beta);
        expect(Math.abs(mean(points) - mean(filtered))).toBeLessThan(1e-5);

        const [below, above] = [threshold, 1 - threshold].map((part) => Math.tanh(beta * part));
        const stepped = nodesToPoints(
          cells,
          4,
        )(levelSet).map((phi) => Math.max(1e-3, (below + Math.tanh(beta * phi)) / (below + above)));
        expectArraysClose(points, stepped, 1e-10);
        const greyShares = pointsToCells(cells, 4)(points.map((rho) => +(rho > 1e-3 && rho < 1)));
        expect(boundaryError).toBe(greyShares.filter((share) => share > 1 - 1e-9).length / count);
      }
    },
  );

  test('the local volume has a true gradient', () => {
    const measure = localVolumeMeasure(new Workspace(), grid, { radius: 2, exponent: 16 });
    expectTrueGradient(measure, randomArray(count, 3, 0.1, 0.9));
  });
});

describe.each(['cantilever', 'inverter', 'heat'])('the %s', (name) => {
  const small = { 'domain.cells': [8, 6], 'filter.radius': 25 };
  const shares = randomArray(48, 7, 0.2, 0.9);

  test('has a true derivative through the filter, when the cut is left out', () => {
    const [problem, workspace] = [changed(name, small), new Workspace()];
    const physics = semdotPhysics(problem, { workspace });
    const filter = mapOf(problem, physics);
    expectTrueGradient(chain(filter, objectiveOf(physics, 1)), shares, 1e-5);
  });

  test('shows only its own keys, controls and views', () => {
    const problem = changed(name, {});
    const heated = name === 'heat';
    const shown = [
      ...Object.keys(problem),
      ...viewsOf(problem).map(({ id }) => id),
      ...controlsOf(methodNamed('semdot').schema)
        .filter(({ applies }) => applies?.(problem) !== false)
        .map(({ path }) => path.at(-1)),
    ];
    for (const key of ['loads', 'supports', 'stress', 'deformed', 'young', 'poisson', 'plane'])
      expect(shown.includes(key), key).toBe(!heated);
    for (const key of ['sinks', 'sources', 'temperature', 'conductivity'])
      expect(shown.includes(key), key).toBe(heated);
    expect(shown.includes('springs')).toBe(name === 'inverter');
  });

  test('takes the same steps in real units', { tags: ['slow'] }, async () => {
    const problem = changed(name, { ...small, 'stop.maxIterations': 6 });
    const steel = withChanges(problem, methodNamed('semdot').materials[1].changes(problem));
    const [plain, real] = [await optimize(problem), await optimize(steel)];
    expect(real.objective).not.toBeCloseTo(plain.objective);
    expectArraysClose(real.fields.density.data, plain.fields.density.data, 1e-5);
  });
});

test.each([
  ['non-penalized', 1e-3, [1e-3, 0.5005, 1]],
  ['penalized', 1e-6, [2e-3, 1.001, 2]],
  ['derivative', 1e-3, [0.999, 0.999, 0.999]],
])('the %s sensitivity weighs a cell’s energy as published', (sensitivity, floor, weights) => {
  const problem = coarse({ sensitivity, penalty: 2 });
  const objective = objectiveOf(semdotPhysics(problem, { workspace: new Workspace() }), 1);
  const [solid, empty] = [1, 0].map(
    (share) => objective(new Float64Array(product(problem.domain.cells)).fill(share)).value,
  );
  expectRelative(solid / empty, floor, 1e-9);
  const derivative = new Float64Array(3).fill(1 - floor);
  expectArraysClose(
    weighSensitivities(problem, Float64Array.of(0, 0.5, 1), derivative),
    weights,
    1e-12,
  );
});

describe('the minimum length', () => {
  const grid = gridOf(30, 15);
  const drawn = (inside) =>
    new Float64Array(450).map((_, cell) => +inside(...placeOf(grid.cells, cell)));
  const bar = (half) => drawn((_, y) => Math.abs(y - 7) <= half);

  test('thins a bar to its middle line, and a ring to a loop', () => {
    const skeleton = skeletonOf(grid.cells, bar(2));
    const line = drawn((x, y) => y === 7 && x >= 2 && x < 28);
    expect(skeleton).toEqual(line);

    const ring = drawn((x, y) => Math.abs(Math.hypot(x - 15, y - 7) - 5) < 2);
    const loop = [...skeletonOf(grid.cells, ring).entries()].filter(([, value]) => value);
    const places = loop.map(([cell]) => placeOf(grid.cells, cell));
    expect(places.length).toBeGreaterThan(20);
    for (const [x, y] of places)
      expect(places.filter(([i, j]) => Math.hypot(i - x, j - y) < 1.5)).toHaveLength(3);
  });

  test(
    'finds fault with a thin bar alone, and has a true gradient while the skeleton stays',
    { tags: ['slow'] },
    () => {
      const measure = thinnessMeasure(new Workspace(), grid, 4);
      expect(measure(bar(2)).value).toBe(0);
      expectRelative(measure(bar(0)).value, 2 / 3, 1e-12);
      const noise = randomArray(450, 2, 0.1, 0.3);
      expectTrueGradient(
        measure,
        bar(0).map((solid, cell) => 0.6 * solid + noise[cell]),
      );
    },
  );
});

test(
  'a finished design meets its volume and both tests, and its outline follows the level set',
  { tags: ['full'] },
  async () => {
    const result = await optimize(coarse());
    const { status, metrics, fields } = result;
    expect(status).toBe('converged');
    expect(result.warnings).toEqual([]);
    expect(Math.abs(metrics.volume - 0.5)).toBeLessThan(1e-3);
    expect(Math.max(metrics.alteration, metrics.boundaryError)).toBeLessThanOrEqual(1e-3);
    expect(fields.density.data.some((share) => share > 0.3 && share < 0.7)).toBe(true);

    const phi = nodesToPoints([40, 20], 20)(Float64Array.from(fields.levelSet.data));
    const { points, loops } = silhouetteOf(result, {}).figure;
    const inner = loops
      .flat()
      .map((point) => points[point].map((length) => Math.round(8 * length)))
      .filter(([i, j]) => i > 10 && i < 790 && j > 10 && j < 390);
    // Within a fifth of a cell of nearly every point, Φ takes both signs.
    const near = inner.filter(([i, j]) => {
      const around = [-4, 0, 4].flatMap((x) => [-4, 0, 4].map((y) => phi[(j + y) * 801 + i + x]));
      return Math.min(...around) < 0 && Math.max(...around) > 0;
    });
    expect(near.length / inner.length).toBeGreaterThan(0.95);
    expect(new TextDecoder().decode(await encode(result, 'vti'))).toContain('levelSet');
  },
);

test('the plain derivative stays grey, and never converges', { tags: ['slow'] }, async () => {
  const { status, metrics } = await optimize(
    coarse({ sensitivity: 'derivative', 'stop.maxIterations': 150 }),
  );
  expect(status).toBe('max-iterations');
  expect(metrics.boundaryError).toBeGreaterThan(0.5);
});

test('members that are too thin for the outline are told of', { tags: ['slow'] }, async () => {
  const { warnings } = await optimize(
    coarse({ volumeFraction: 0.08, sharpening: 2, 'stop.maxIterations': 60 }),
  );
  expect(warnings.join()).toContain('thinner than a cell');
});

test(
  'a local volume binds, kept cells hold, and a limit that is missed is told',
  { tags: ['slow'] },
  async () => {
    const keep = [{ at: box(40, 20, 60, 30), as: 'void' }];
    const porous = { 'localVolume.fraction': 0.6, 'localVolume.radius': 12, keep };
    const { metrics, fields } = await optimize(coarse({ ...porous, 'stop.maxIterations': 80 }));
    expectRelative(metrics.localVolume, 0.6, 0.005);
    expect(fields.density.data[10 * 40 + 20]).toBe(0);

    const { warnings } = await optimize(coarse({ minimumLength: 20, 'stop.maxIterations': 20 }));
    expect(warnings.join()).toMatch(/still thinner.*over 3 filter radii/);
  },
);

test.each([
  ['heat', { loads: [] }, 'loads is for a structure'],
  ['heat', { 'material.young': 2 }, 'material.young is for a structure'],
  ['cantilever', { 'material.conductivity': 2 }, 'material.conductivity is for heat'],
  ['cantilever', { springs: [] }, 'Add an output'],
  ['cantilever', { 'material.young': -1 }, 'material.young is -1'],
  ['cantilever', { loads: 3 }, 'loads is 3'],
  ['heat-3d', { minimumLength: 2 }, 'only in the plane'],
  ['heat-3d', { intervals: 30 }, 'grid points'],
])('the %s refuses %j', (name, changes, message) => {
  expect(() => changed(name, changes)).toThrow(message);
});

test('in an even grey, the corrected compliance is the same energy at the stiffer void', async () => {
  const { objective, metrics } = await optimize(
    coarse({ sensitivity: 'penalized', penalty: 3, 'stop.maxIterations': 1 }),
  );
  expectRelative(metrics.correctedObjective, (objective * 0.5005) / 0.5, 1e-8);
});
