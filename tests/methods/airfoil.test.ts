import { describe, expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { withChanges } from '../../src/core/paths.ts';
import { largePhysics } from '../../src/density/large/physics.ts';
import { localAverage } from '../../src/design/local-volume.ts';
import { morphology } from '../../src/design/morphology.ts';
import { quadTable } from '../../src/fem/elements/cell-table.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { naca0012 } from '../../src/methods/airfoil/checks.ts';
import { divergenceOf, flowPast, fly } from '../../src/methods/airfoil/coupling.ts';
import { inverseDesign } from '../../src/methods/airfoil/inverse-design.ts';
import { neoHookean } from '../../src/methods/airfoil/law.ts';
import { baselineOf, wingFilter } from '../../src/methods/airfoil/layout.ts';
import { leastDrag } from '../../src/methods/airfoil/least-drag.ts';
import { asLarge, complianceStages, modelOf } from '../../src/methods/airfoil/plain-structure.ts';
import { sectionChart } from '../../src/methods/airfoil/section.ts';
import { Wing } from '../../src/methods/airfoil/wing.ts';
import { aerodynamics } from '../../src/physics/aerodynamics.ts';
import { finiteStrain } from '../../src/physics/finite-strain.ts';
import { expectTrueTangent, forceOf } from '../support/kernels.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  randomArray,
} from '../support/numbers.ts';

const small = (changes = {}) =>
  parseProblem(
    withChanges(presets['airfoil-morphing'], {
      'domain.cells': [20, 5],
      'filter.radius': 0.03,
      ...changes,
    }),
  );
const wingOf = (changes) =>
  new Wing(small({ 'wing.tolerance': 1e-11, ...changes }), new Workspace());

describe('the open and close filters', () => {
  const average = localAverage(new Workspace(), { cells: [9, 4], size: [9, 4] }, 1);
  const stripes = (line) => Float64Array.from(line.repeat(4), Number);

  test.each(['open', 'close'])('%s has a true gradient', (type) =>
    expectTrueGradient(morphology(type, average, 36, 8), randomArray(36, 1)),
  );

  test('remove a thin member and fill a thin gap, and leave the wide ones', () => {
    expectArraysClose(
      morphology('open', average, 36, 200)(stripes('010011100')).value,
      stripes('000011100'),
      0.02,
    );
    expectArraysClose(
      morphology('close', average, 36, 200)(stripes('101100011')).value,
      stripes('111100011'),
      0.02,
    );
  });
});

describe('the neo-Hookean law', () => {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const kernelOf = (plane) =>
    finiteStrain([quadTable(corners)], 1, neoHookean({ young: 2.8, poisson: 0.4, plane }));

  test.each(['stress', 'strain'])('has a true tangent in plane %s', (plane) =>
    expectTrueTangent(kernelOf(plane), randomArray(8, 2, -0.2, 0.2)),
  );

  test('gives the closed form of a bar that is pulled far', () => {
    // With μ = 1 and λ = 4, the free sides' stretch t obeys t² − 1 + 4 ln(l t²) = 0, and P = l − t² / l.
    const t = 0.8;
    const l = Math.exp((1 - t * t) / 4) / (t * t);
    const state = Float64Array.from(corners.flatMap(([x, y]) => [(l - 1) * x, (t - 1) * y]));
    const half = (l - (t * t) / l) / 2;
    expectArraysClose(
      forceOf(kernelOf('stress'), state),
      [-half, 0, half, 0, half, 0, -half, 0],
      1e-10,
    );
  });
});

describe('the flow', () => {
  test('has true derivatives, forwards and in reverse', { tags: ['slow'] }, () => {
    const { outline } = wingOf();
    const close = (open) => Float64Array.of(...open, open[0], open[1]);
    const airAt = (open) =>
      aerodynamics(
        close(open).map((x) => x / 20),
        { mach: 0.5, reynolds: 5e6, chord: 0.5 },
      );
    const [open, weights] = [
      outline.slice(0, -2).map((x) => 20 * x),
      randomArray(outline.length, 3, -1, 1),
    ];
    expectTrueGradient((points) => {
      const air = airAt(points);
      function pullback(scale) {
        const whole = air.pullback(weights, 50);
        return open.map((_, k) => (scale / 20) * (whole[k] + (k < 2 ? whole[open.length + k] : 0)));
      }
      return { value: dot(weights, air.forces) + 50 * air.drag, pullback };
    }, open);
    const [air, motion] = [airAt(open), close(randomArray(open.length, 4, -1, 1))];
    expectRelative(dot(weights, air.change(motion)), dot(air.pullback(weights), motion), 1e-10);
  });

  test('gives a level section a stagnation point at its nose, and no lift', () => {
    const { lift, pressure } = naca0012(0, 0);
    expect(Math.abs(lift)).toBeLessThan(1e-9);
    expectRelative(pressure[80], 1, 1e-9);
  });
});

describe('the wing', () => {
  test('has a chart that can be undone', () => {
    const chart = sectionChart(small());
    for (let seed = 0; seed < 20; seed++) {
      const shares = [...randomArray(2, seed, 0.01, 0.99)];
      expectArraysClose(chart.inverse(chart.forward(shares)), shares, 1e-10);
    }
  });

  test('takes the air’s whole force, and flies as a rigid one if it is very stiff', () => {
    const wing = wingOf({ 'material.young': 1e14, 'wing.tolerance': 1e-6 });
    wing.setStiffness(wing.shares.map(() => 1));
    const [flown, rigid] = [fly(wing, 0.5), flowPast(wing, 0.5, wing.atRest())];
    expectRelative(flown.air.lift, rigid.air.lift, 1e-5);
    const upwards = wing.body.load.reduce((sum, force, k) => sum + (k % 2) * force, 0);
    expectRelative(upwards, 0.7 * 101_325 * 0.5 ** 2 * 0.5 * flown.air.lift, 1e-5);
    // Sea-level air at Mach 0.5 has this Reynolds number on half a metre.
    const { drag } = aerodynamics(wing.outline, { mach: 0.5, reynolds: 5.824e6, chord: 0.5 });
    expectRelative(flown.air.drag, drag, 1e-4);
  });

  test('diverges if it is held at its tail, and not if at its nose', () => {
    function divergence(x, young) {
      const supports = [
        {
          at: {
            box: [
              [x, 0],
              [x + 0.03, 0.1],
            ],
          },
          fix: ['x', 'y'],
        },
      ];
      const wing = wingOf({ supports, 'material.young': young });
      wing.setStiffness(wing.shares.map(() => 1));
      return divergenceOf(wing, flowPast(wing, 0.5, wing.atRest()));
    }
    expect(divergence(0, 5e7)).toBeLessThan(0.2);
    expect(divergence(0.42, 5e7)).toBeGreaterThan(1);
    expectRelative(divergence(0.42, 5e7), 2 * divergence(0.42, 1e8), 0.02);
  });

  describe('gradients, on a random design', () => {
    const wing = wingOf();
    const [design, way] = [randomArray(100, 5, 0.5, 1), randomArray(100, 6, -1, 1)];
    const first = leastDrag(wing, wingFilter(wing)(), baselineOf(wing));

    /** Of the objective and of each constraint: the slope along a random way, over its central difference. */
    function ratios(stage, spoil) {
      const valuesAt = (step) => {
        const { objective, constraints } = stage(design.map((x, e) => x + step * way[e]));
        return [objective, ...constraints.map(({ value }) => value)];
      };
      const [above, below, analysis] = [valuesAt(1e-4), valuesAt(-1e-4), stage(design)];
      spoil?.(analysis);
      const derivatives = above.map((_, k) =>
        dot(way, analysis.gradient(analysis.constraints.map((_, j) => Number(j + 1 === k)))),
      );
      return derivatives.map(
        (derivative, k) =>
          ((derivative - (k > 0 ? derivatives[0] : 0)) * 2e-4) / (above[k] - below[k]),
      );
    }

    test('are true for the drag, both lifts and the work', () =>
      expectArraysClose(ratios(first), [1, 1, 1, 1], 1e-5));

    test('are false without the stiffness of the air', () => {
      function dropAir({ flights }) {
        for (const { air } of flights) {
          const { pullback } = air;
          // Only the direct term comes with a weight for the drag.
          air.pullback = (weights, drag) =>
            drag === undefined ? weights.map(() => 0) : pullback(weights, drag);
        }
      }
      expect(Math.abs(ratios(first, dropAir)[0] - 1)).toBeGreaterThan(0.2);
    });

    test('are true for the mass, ε and W⁺', () => {
      const stages = inverseDesign(wing, wingFilter(wing), first(randomArray(100, 7, 0.55, 1)));
      expectArraysClose(ratios(stages[2]), [1, 1, 1, 1, 1], 1e-4);
    });
  });

  test(
    'goes through both steps, with less drag in the first and less grey in the second',
    { tags: ['slow'] },
    async () => {
      const { metrics, fields } = await optimize(
        small({
          'wing.firstIterations': 15,
          'optimizer.round': 10,
          'stop.maxIterations': 60,
          'wing.skin': 0.03,
        }),
      );
      expect(metrics.step).toBe(2);
      expect(metrics.firstDragRatio).toBeLessThan(1);
      expect(metrics.greyness).toBeLessThan(metrics.firstGreyness);
      expect(fields.firstStep.data).not.toEqual(fields.density.data);
    },
  );

  test.each([
    [{ volumeFraction: 0.4 }, 'no flow'],
    [{ 'wing.highMach': 0.2 }, 'above wing.lowMach'],
    [{ 'domain.cells': [6, 4] }, '12 to 400'],
    [{ 'wing.thickness': 0.3 }, 'does not fit'],
    [{ 'wing.incidence': -1 }, 'no lift'],
    [{ supports: [] }, 'no supports'],
  ])('refuses %j', (changes, words) =>
    expect((async () => optimize(small(changes)))()).rejects.toThrow(words),
  );
});

test('the stages of a plain structure have true gradients', () => {
  const workspace = new Workspace();
  const problem = parseProblem(
    withChanges(presets['airfoil-heavy-load'], { 'domain.cells': [8, 2] }),
  );
  const large = asLarge(problem);
  const physics = largePhysics(large, workspace, modelOf(large, workspace));
  const [stage] = complianceStages(
    problem,
    physics,
    localAverage(workspace, problem.domain, 0.13),
    3,
    [4],
  );
  expectTrueGradient(
    (design) => {
      const { objective, constraints, gradient } = stage(design);
      return {
        value: objective + 2 * constraints[0].value,
        pullback: (scale) => gradient([2]).map((derivative) => scale * derivative),
      };
    },
    randomArray(16, 8, 0.6, 1),
    1e-4,
  );
});
