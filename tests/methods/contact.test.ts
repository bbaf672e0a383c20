import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { NumericalError } from '../../src/core/errors.ts';
import { dot } from '../../src/core/numbers.ts';
import { withChanges } from '../../src/core/paths.ts';
import { serendipityTable } from '../../src/fem/elements/serendipity.ts';
import { newton } from '../../src/fem/solve/newton.ts';
import { encode, optimize, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { DesignField } from '../../src/methods/contact/design-field.ts';
import { Monolithic } from '../../src/methods/contact/monolithic.ts';
import { designOf, forceGradients, steepness } from '../../src/methods/contact/objective.ts';
import { pushThrough } from '../../src/methods/contact/path.ts';
import { PushedBody, safeShare } from '../../src/methods/contact/pushed-body.ts';
import { Rig } from '../../src/methods/contact/rig.ts';
import { schema } from '../../src/methods/contact/schema.ts';
import { bendShapes, Gradient, thirdMedium } from '../../src/physics/third-medium.ts';
import { box } from '../../src/problem/shapes.ts';
import { StoredRun } from '../../src/run/stored-run.ts';
import { expectTrueTangent, forceOf, tangentOf } from '../support/kernels.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  holds,
  randomArray,
} from '../support/numbers.ts';

const NODES = [0, 0, 2, 0, 2, 1, 0, 1, 1, 0, 2, 0.5, 1, 1, 0, 0.5];
const table = serendipityTable([2, 1]);
const nodal = (field) =>
  Float64Array.from(NODES.flatMap((x, k) => (k % 2 ? [] : field(x, NODES[k + 1]))));
const MODULI = { bulk: 1, shear: 6 / 13, bending: 30 };
const filled = (stiffness, voidness) => ({
  stiffness: new Float64Array(9).fill(stiffness),
  voidness: new Float64Array(9).fill(voidness),
});

describe('the cell', () => {
  test.each([
    [0.5, -2.11894],
    [0.1, -37.1648],
  ])('at a stretch of %s has an even stress, and no regularization', (stretch, stress) => {
    const kernel = thirdMedium(table, 1, MODULI, filled(1, 1));
    const force = forceOf(
      kernel,
      nodal((x) => [(stretch - 1) * x, 0]),
    );
    expectArraysClose(
      force.filter((_, k) => k % 2 === 0),
      [-1, 1, 1, -1, 0, 4, 0, -4].map((share) => (share * stress) / 6),
      2e-6,
    );
  });

  test.each([
    [(x, y) => [x * y, 0], 2],
    [(x) => [x * x, 0], 4],
    [(x, y) => [3 * x - y, y * y + x], 4],
  ])('measures second derivatives, case %#', (field, square) => {
    const bend = new Float64Array(16);
    bendShapes(table, 2, nodal(field), bend);
    expect(dot(bend, nodal(field))).toBeCloseTo(square, 12);
  });

  test('has a true tangent, unsymmetric term and all', () => {
    const filling = { stiffness: randomArray(9, 1), voidness: randomArray(9, 2) };
    expectTrueTangent(thirdMedium(table, 0.7, MODULI, filling), randomArray(16, 3, -0.08, 0.08));
  });

  test('has a convex stand-in for it, however it is crushed', () => {
    const kernel = thirdMedium(table, 1, MODULI, filled(1, 0), true);
    holds(
      fc.property(fc.integer({ min: 1, max: 1e6 }), (seed) => {
        const [squeeze, shear] = randomArray(2, seed, 0, 0.99);
        const tangent = tangentOf(
          kernel,
          nodal((x, y) => [3 * shear * y, -squeeze * y]),
        );
        const [a, b, c, d] = randomArray(4, seed + 1, -1, 1);
        const way = nodal((x, y) => [a * x + b * y, c * x + d * y]);
        const work = tangent.reduce((sum, entry, k) => sum + entry * way[k % 16] * way[k >> 4], 0);
        expect(work).toBeGreaterThan(-1e-9);
      }),
    );
  });
});

/** Two blocks with a gap between them, rough enough that every term has a part. */
function press() {
  const problem = schema.parse({
    method: 'contact',
    domain: { cells: [6, 2] },
    supports: [
      { at: box(0, 0, 0, 2), fix: ['x'] },
      { at: box(0, 0, 6, 0), fix: ['y'] },
      { at: box(0, 2, 6, 2), fix: ['y'] },
    ],
    pusher: { at: box(6, 0, 6, 2), direction: [-1, 0], travel: 1.8 },
    target: { force: 0.01 },
    interfaceWidth: 2,
    regularization: 1e-4,
  });
  const level = randomArray(21, 5, -0.3, 0.3).map(
    (noise, node) => noise + [2, 0, -5.3, -9, -5.6, 0, 2][node % 7],
  );
  const [field, body] = [
    new DesignField(problem),
    new PushedBody(new Workspace(), new Rig(problem)),
  ];
  field.fill(level, body.rig.filling);
  const path = pushThrough(body, [1.2, 1.8], 0.15);
  return { problem, level, field, body, stations: [path[8], path[12]] };
}

test.each([
  [0, 0.5 / (1 + 8 * 0.5), 0],
  [-5.5, 1 / (1 + 9 * Math.exp(5.5)), 0.5],
  [-40, 0, 1],
])(
  'a level of %d has RAMP’s stiffness, and its share of the regularization',
  { tags: ['slow'] },
  (even, ramp, share) => {
    const { field, level, body } = press();
    const { filling } = body.rig;
    field.fill(level.fill(even), filling);
    expectRelative(filling.stiffness[0], 1e-6 + (1 - 1e-6) * ramp, 1e-9);
    expect(filling.voidness[0]).toBeCloseTo(share, 12);
  },
);

describe('in contact', () => {
  test('the force has a true gradient', () => {
    const { level, field, body, stations } = press();
    const [gradient] = forceGradients(body, field, level, stations.slice(1));
    const forceAt = (node, by) => {
      field.fill(level.with(node, level[node] + by), body.rig.filling);
      const state = stations[1].state.slice();
      newton(body, state, { ...body.settings, tolerance: 1e-9 });
      return body.rig.stationAt(1.8, state).force;
    };
    const differences = level.map((_, node) => (forceAt(node, 2e-3) - forceAt(node, -2e-3)) / 4e-3);
    expectArraysClose(gradient, differences, 1e-4);
  });

  test('so have the steepness and the volume', () => {
    const { level, field } = press();
    expectTrueGradient((input) => {
      const gradient = field.toNodes(field.masses(input, 1));
      const value =
        steepness(field, 2, input, gradient) + field.masses(input).reduce((a, b) => a + b);
      return { value, pullback: (weight) => gradient.map((derivative) => weight * derivative) };
    }, level);
  });

  test('a safe share leaves the worst point a tenth of its volume', () => {
    const { body, stations } = press();
    const { state } = stations[1];
    const { cellDofs } = body.layout;
    const volumes = (whole) =>
      Array.from({ length: 108 }, (_, k) => {
        const first = 16 * Math.floor(k / 9);
        const u = Float64Array.from(cellDofs.subarray(first, first + 16), (i) => whole[i]);
        return new Gradient().read(body.rig.table, k % 9, u, 1).determinant;
      });
    const before = volumes(state);
    expect(Math.min(...before)).toBeLessThan(0.2);
    holds(
      fc.property(fc.integer({ min: 1, max: 1e6 }), (seed) => {
        const step = randomArray(state.length, seed, -1, 1);
        const share = safeShare(body.rig, state, step, 0.9);
        const after = volumes(state.map((value, k) => value - share * step[k]));
        expect(Math.min(...after.map((J, k) => J / before[k]))).toBeCloseTo(0.1, 8);
      }),
      10,
    );
  });

  test(
    'the monolithic system has a true Jacobian, and its step is backward Euler’s',
    { tags: ['slow'] },
    () => {
      const { problem, level, field, body, stations } = press();
      const system = new Monolithic(problem, field, body);
      const design = designOf(problem, field, level, stations);
      const state = system.stateOf(design).fill(0.3, -1);
      system.step = { from: level.map((value) => value + 0.1), time: 2, volume: 0.3 };
      const count = system.freeCount;
      const residualAt = (way, by) => {
        const [moved, residual] = [state.slice(), new Float64Array(count)];
        system.advance(moved, by, way);
        system.residual(moved, residual);
        return residual;
      };
      // Block by block, since their sizes lie far apart.
      const starts = [...[0, 1, 2, 3, 4].map((part) => part * body.freeCount), count - 1, count];
      system.linearize(state);
      starts.slice(1).forEach((end, block) => {
        const way = randomArray(count, block, -1, 1).fill(0, 0, starts[block]).fill(0, end);
        // The pusher's spring would drown all else.
        body.rig.probe.forEach((weight, k) => {
          if (weight !== 0 && block < 4) way[starts[block] + body.layout.free[k]] = 0;
        });
        const product = new Float64Array(count);
        system.solver.matrices.subtractProduct(product, way, false);
        const [above, below] = [1e-5, -1e-5].map((by) => residualAt(way, by));
        const differences = above.map((value, k) => (below[k] - value) / 2e-5);
        for (let row = 0; row < 6; row++)
          expectArraysClose(
            ...[product, differences].map((each) => each.subarray(starts[row], starts[row + 1])),
            1e-4,
          );
      });

      const next = system.improve(design);
      field.fill(next.level, body.rig.filling);
      expectRelative(pushThrough(body, [1.8], 0.15).at(-1).force, next.stations[1].force, 1e-3);
      expect(next.objective).toBeLessThan(design.objective);
    },
  );
});

test('a run warns if its time step has collapsed, and not otherwise', async () => {
  const blocks = withChanges(press().problem, {
    scheme: 'monolithic',
    'pusher.travel': 2.2,
    'target.clearance': 0.3,
    volumeFraction: 0.9,
    initial: {
      density: 0.9,
      gap: [
        [3, 0],
        [3, 2],
      ],
    },
    interfaceWidth: 1,
  });
  const brief = await optimize(withChanges(blocks, { 'stop.maxIterations': 1 }));
  expect(brief.warnings).toEqual([]);

  // Newton's method fails at every Δt.
  const solve = vi.spyOn(Monolithic.prototype, 'solve').mockImplementation(() => {
    throw new NumericalError('No step.');
  });
  onTestFinished(() => solve.mockRestore());
  const stuck = await optimize(blocks);
  expect(stuck.metrics.timeStep).toBeLessThan(1e-3);
  expect(stuck.warnings).toEqual([expect.stringContaining('short of an optimum')]);
});

describe('the C-shape', () => {
  const pushed = (travel, changes = {}) =>
    optimize(withChanges(presets['contact-c-shape'], { 'pusher.travel': travel, ...changes }));

  test(
    'takes its lower arm along, and answers alike however it was dragged before',
    { tags: ['full'] },
    async () => {
      const first = await pushed(0.31, { title: 'Fresh' });
      const far = await pushed(0.5);
      expect((await pushed(0.31)).metrics).toEqual(first.metrics);
      expectRelative(far.metrics.force, 42.19e-5, 0.03);
      expect(far.metrics.leastJacobian).toBeGreaterThan(0);
      const { fields } = new StoredRun(far.problem, { result: far }).frame;
      const corner = 2 * 20 + 1;
      expectRelative(fields.displacement().data[corner], -0.249, 0.03);
      expect(fields.linearDisplacement().data[corner]).toBeGreaterThan(-0.01);
    },
  );

  test('rests at no travel, and pulls back when it is opened', { tags: ['slow'] }, async () => {
    expect((await pushed(0)).metrics).toMatchObject({ force: 0, leastJacobian: 1 });
    expectRelative((await pushed(-0.02)).metrics.force, -(await pushed(0.02)).metrics.force, 0.01);
  });

  test.each([
    [{ 'pusher.direction': [0, 0] }, 'has no direction'],
    [{ 'pusher.at': box(0, 0, 0, 0.5) }, 'The pusher lies wholly on a support'],
    [{ 'pusher.at': box(3, 3, 4, 3) }, 'The pusher lies outside'],
    [{ 'pusher.at': box(0.5, 0.25, 0.6, 0.25) }, 'touches no solid'],
    [{ 'pusher.travel': 50 }, 'twice the domain'],
    [{ supports: [] }, 'no supports'],
    [{ 'material.plane': 'stress' }, 'no plane stress'],
    [{ volumeFraction: 0.3 }, 'needs a target'],
  ])('refuses %j', (changes, words) => expect(pushed(0.1, changes)).rejects.toThrow(words));
});

test(
  'a design goes downhill within its volume, and is the same when it is reopened',
  { tags: ['slow'] },
  async () => {
    const result = await optimize(
      withChanges(presets['contact-hook'], {
        'domain.cells': [16, 8],
        interfaceWidth: 4,
        volumeFraction: 0.15,
        'stop.maxIterations': 10,
      }),
    );
    expect(result.objective).toBeLessThan(0.97 * result.history[0].objective);
    expect(result.metrics.volume).toBeCloseTo(0.15, 2);
    const reopened = readContents(await encode(result, 'json')).result;
    const { metrics } = new StoredRun(result.problem, { result: reopened }).frame;
    expectRelative(metrics.reactionRatio, result.metrics.reactionRatio, 1e-6);
  },
);
