import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mean } from '../../src/core/numbers.ts';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { nodeCount, nodePosition } from '../../src/mesh/grid.ts';
import { advect } from '../../src/methods/level-set/advection.ts';
import { boundaryOf, curvatureAt } from '../../src/methods/level-set/boundary.ts';
import { measure, RING } from '../../src/methods/level-set/checks.ts';
import { fluidSolver } from '../../src/methods/level-set/fluid.ts';
import { march } from '../../src/methods/level-set/marching.ts';
import { levelSetPhysics } from '../../src/methods/level-set/physics.ts';
import { halfArch } from '../../src/methods/level-set/presets.ts';
import { sealed, shapeOf } from '../../src/methods/level-set/shape.ts';
import { Site } from '../../src/methods/level-set/site.ts';
import { boundaryStep } from '../../src/methods/level-set/velocity.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { analyseSample } from '../../src/run/samples.ts';
import { expectArraysClose, expectRelative, holds, randomArray } from '../support/numbers.ts';

await loadEngine('level-set');

const grid = { cells: [48, 32], size: [60, 48] };
const onNodes = (domain, valueAt) =>
  Float64Array.from({ length: nodeCount(domain) }, (_, node) =>
    valueAt(nodePosition(domain, node)),
  );
const radiusOf = ([x, y]) => Math.hypot(x - 30.3, y - 23.8);
const disc = onNodes(grid, (at) => 15 - radiusOf(at));
const areaOf = (phi) => 60 * 48 * mean(boundaryOf(grid, phi).areas);

test('a disc has its area, its perimeter and its curvature', () => {
  const { perimeter, points } = boundaryOf(grid, disc);
  expectRelative(areaOf(disc), Math.PI * 225, 3e-3);
  expectRelative(perimeter, 30 * Math.PI, 2e-3);
  expectRelative(mean(Float64Array.from(points, (at) => curvatureAt(at, 1.25))), 1 / 15, 0.05);
});

test('for any level set, the segments enclose just the area of the cells', () =>
  holds(
    fc.property(fc.nat(), (seed) => {
      const small = { cells: [7, 6], size: [7, 9] };
      const random = randomArray(56, seed, -1, 1);
      const phi = onNodes(small, ([x, y]) => (x % 7 && y % 9 ? 1 : 0)).map((inside, node) =>
        inside ? random[node] : -1,
      );
      const { segments, areas } = boundaryOf(small, phi);
      const enclosed = segments.reduce(
        (sum, { from, to }) => sum + from.x * to.y - from.y * to.x,
        0,
      );
      expect(enclosed / 2).toBeCloseTo(63 * mean(areas), 10);
    }),
  ));

test('fast marching finds the distance, and carries a velocity along the normals, to first order', () => {
  const cosine = ([x, y]) => (x - 30.3) / radiusOf([x, y]);
  const [coarse, fine] = [1, 4].map((factor) => {
    const refined = { ...grid, cells: [48 * factor, 32 * factor] };
    const rough = onNodes(refined, (at) => 3 * (15 - radiusOf(at)));
    const band = march(refined, boundaryOf(refined, rough), 6, ({ x, y }) => cosine([x, y]));
    const worst = (miss) => Math.max(...band.nodes.map((node) => Math.abs(miss(node))));
    return [
      worst((node) => band.distance[node] - Math.abs(rough[node]) / 3),
      worst((node) => band.velocity[node] - cosine(nodePosition(refined, node))),
    ];
  });
  for (const k of [0, 1]) expect(fine[k]).toBeLessThan(coarse[k] / 3);
});

test.each([0.5, -0.5])('advection moves a circle by %d', (speed) => {
  const moved = advect(
    grid,
    disc,
    march(grid, boundaryOf(grid, disc), 6, () => speed),
  );
  expectRelative(areaOf(moved) - areaOf(disc), Math.PI * ((15 + speed) ** 2 - 225), 0.01);
});

test(
  'under the perimeter term alone, a long hole rounds and keeps its area',
  { tags: ['slow'] },
  () => {
    const site = { domain: grid, floor: disc.map(() => -Infinity), ceiling: [] };
    let phi = onNodes(grid, ([x, y]) => 6 * (Math.hypot((x - 30) / 12, (y - 24) / 6) - 1));
    const area = areaOf(phi);
    for (let step = 0; step < 150; step++) {
      const shape = boundaryOf(grid, phi);
      const derivatives = Float64Array.from(shape.points, (at) => curvatureAt(at, 1.25));
      const steps = boundaryStep(site, shape.points, derivatives, area - areaOf(phi), 0.1);
      phi = advect(
        grid,
        phi,
        march(grid, shape, 7, (at) => steps[shape.points.indexOf(at)]),
      );
    }
    expectRelative(areaOf(phi), area, 1e-3);
    expectRelative(
      boundaryOf(grid, phi).perimeter,
      2 * Math.sqrt(Math.PI * (60 * 48 - area)),
      0.01,
    );
  },
);

test('the shape sensitivities agree with differences of the compliance', { tags: ['slow'] }, () => {
  const ring = (inner, outer) =>
    measure(RING, ([x, y]) => Math.min(outer - Math.hypot(x, y), Math.hypot(x, y) - inner));
  const { wet, dry } = ring(30, 40);
  // They are those of the continuum, and so meet the grid's own only roughly.
  expectRelative(wet, ring(30, 40.5).compliance - ring(30, 39.5).compliance, 0.1);
  expectRelative(dry, ring(29.5, 40).compliance - ring(30.5, 40).compliance, 0.1);
});

const channel = parseProblem({
  method: 'level-set',
  domain: { cells: [10, 6], size: [20, 6] },
  keep: [{ at: box(0, 0, 20, 6), as: 'void' }],
  pressures: [
    { at: box(0, 0, 0, 6), pressure: 7 },
    { at: box(20, 0, 20, 6), pressure: 2 },
  ],
});

function fluidIn(problem, phiAt) {
  const site = new Site(problem);
  const shape = shapeOf(site, site.confine(onNodes(problem.domain, phiAt)));
  return fluidSolver(problem, site, new Workspace())(shape);
}

test.each([
  ['two pressures', channel],
  ['an inflow', withChanges(channel, { 'pressures.0': { at: box(0, 0, 0, 6), inflow: 0.25 } })],
])('%s make the pressure fall evenly along a channel', (_, problem) => {
  expectArraysClose(
    fluidIn(problem, () => -1).pressures[0],
    onNodes(problem.domain, ([x]) => 7 - x / 4),
    1e-10,
  );
});

test('a submerged body feels no resultant, and its dry hole no load', () => {
  const tank = parseProblem({ ...RING, vents: [{ at: point(22, 22) }] });
  const { forces } = fluidIn(tank, ([x, y]) => 3 - Math.abs(Math.hypot(x - 22.2, y - 21.7) - 10));
  const sum = (axis) => forces.reduce((total, force, k) => total + (k % 2 === axis ? force : 0), 0);
  expect(Math.hypot(sum(0), sum(1))).toBeLessThan(1e-9);
  const loaded = [...forces.keys()]
    .filter((k) => forces[k] !== 0)
    .map((k) => nodePosition(tank.domain, k >> 1));
  expect(Math.min(...loaded.map(([x, y]) => Math.hypot(x - 22.2, y - 21.7)))).toBeGreaterThan(11);
});

test('a step that would let the fluid through is taken back there, and only there', () => {
  const site = new Site(parseProblem(RING));
  const wall = (thickness) =>
    site.confine(onNodes(site.domain, ([x, y]) => thickness(x) - Math.abs(y - 20.2)));
  const after = wall((x) => (x === 9 ? 0.1 : 0.5));
  const mended = sealed(
    site,
    wall(() => 1.5),
    after,
  );
  expect([after, mended].map((phi) => site.flooding(phi).leaks)).toEqual([true, false]);
  expect(mended.filter((value, node) => value !== after[node])).toHaveLength(1);
});

let solved;
const solvedArch = () => (solved ??= optimize(halfArch(30)));

test(
  'a result’s design gives its exact shape back, and its density nearly',
  { tags: ['slow'] },
  async () => {
    const arch = await solvedArch();
    const { history, metrics } = await optimize(
      withChanges(arch.problem, { 'stop.maxIterations': 1 }),
      {
        start: arch,
      },
    );
    expectRelative(history[0].objective, arch.objective, 2e-3);
    expectRelative(
      analyseSample(arch.problem, arch.fields.density).objective,
      history[0].objective,
      0.02,
    );
    const forces = new Float64Array(
      (await encode(arch, 'npy', { field: 'force' })).slice(-16 * 31 * 31).buffer,
    );
    expect(forces.reduce((sum, force, k) => sum + (k % 2) * force, 0)).toBeCloseTo(
      metrics.forceY,
      9,
    );
  },
);

test('a design with a gap leaks, and is not scored as perfect', { tags: ['slow'] }, async () => {
  const arch = await solvedArch();
  const { shape, data } = arch.fields.density;
  const cut = analyseSample(arch.problem, {
    shape,
    data: data.map((value, e) => (e % 30 > 8 && e % 30 < 12 ? 0 : value)),
  });
  expect(cut.metrics.leak).toBe(1);
  expect(cut.objective).toBeGreaterThan(10 * arch.objective);
});

test(
  'under a fixed load it is about as stiff as SIMP’s beam without its grey',
  { tags: ['full'] },
  async () => {
    const { metrics } = await optimize(
      withChanges(presets['level-set-mbb'], { 'domain.cells': [60, 20] }),
    );
    expect(metrics.volume).toBeCloseTo(0.5, 2);
    expectRelative(metrics.compliance, 190, 0.08);
  },
);

test('the compliance and its sensitivity grow with the thickness', () => {
  const [thin, thick] = [1, 3].map((thickness) =>
    measure(
      withChanges(RING, { domain: { cells: [22, 22], size: [44, 44], thickness } }),
      ([x, y]) => 5 - Math.abs(Math.hypot(x, y) - 35),
    ),
  );
  for (const name of ['compliance', 'wet', 'dry'])
    expectRelative(thick[name], 3 * thin[name], 1e-9);
});

test('where the pressure varies, the load’s term of the sensitivity is −2 ∇·(P u)', () => {
  // A strip along the channel's floor, sheared by a load. Above it P = 7 − x / 4.
  const strip = {
    ...channel,
    domain: { cells: [40, 12], size: [20, 6] },
    supports: [{ at: box(0, 0, 20, 0), fix: ['x', 'y'] }],
    keep: [{ at: box(0, 4, 20, 6), as: 'void' }],
    pressures: [
      { at: box(0, 3.5, 0, 6), pressure: 7 },
      { at: box(20, 3.5, 20, 6), pressure: 2 },
    ],
    loads: [{ at: box(0, 2, 20, 2), force: [400, 0] }],
  };
  const [whole, blind] = [true, false].map((loadSensitivities) => {
    const problem = parseProblem({ ...strip, loadSensitivities });
    const site = new Site(problem);
    const shape = shapeOf(site, site.confine(onNodes(problem.domain, ([, y]) => 3.25 - y)));
    const { sensitivities, fields } = levelSetPhysics(problem, site, new Workspace())(shape);
    const middle = shape.points.findIndex(({ x }) => x === 10);
    return { derivative: sensitivities()[middle], u: fields.displacement().data };
  });
  // By central differences about the node at (10, 3), one-sided across the strip's top.
  const flux = (column, row, axis) => (7 - column / 8) * whole.u[2 * (41 * row + column) + axis];
  const divergence = flux(21, 6, 0) - flux(19, 6, 0) + 2 * (flux(20, 6, 1) - flux(20, 5, 1));
  expectRelative(whole.derivative - blind.derivative, -2 * divergence, 0.05);
});
