import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SOLID_NEWTON } from '../../src/fem/solve/load-stepping.ts';
import { quadTable } from '../../src/fem/elements/cell-table.ts';
import { optimize } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { distance, times } from '../../src/mesh/vectors.ts';
import {
  adaptedYeoh,
  equivalentStrain,
  stVenantKirchhoff,
} from '../../src/methods/positioner/laws.ts';
import {
  areaOfReach,
  measure,
  outputOf,
  polygonArea,
  unloadedReach,
} from '../../src/methods/positioner/measures.ts';
import { STAGE } from '../../src/methods/positioner/presets.ts';
import { schema } from '../../src/methods/positioner/schema.ts';
import { pathOf, Stage } from '../../src/methods/positioner/stage.ts';
import { Kinematics, poseWeights } from '../../src/methods/positioner/kinematics.ts';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import { finiteStrain } from '../../src/physics/finite-strain.ts';
import { yeohSheet } from '../../src/physics/yeoh.ts';
import { Deformation } from '../../src/picture/deformation.ts';
import { expectTrueTangent, forceOf, tangentOf } from '../support/kernels.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  holds,
  randomArray,
} from '../support/numbers.ts';
import { engine } from '../../src/methods/positioner/engine.ts';

const CORNERS = [
  [0, 0],
  [2, 0],
  [2, 1],
  [0, 1],
];
const MATERIAL = { young: 3, poisson: 0.33, plane: 'stress' };
const kernelOf = (law, corners = CORNERS) => finiteStrain([quadTable(corners)], 1, law);
const LAWS = { solid: stVenantKirchhoff(MATERIAL), rubber: yeohSheet(0.5, Float64Array.of(0.8)) };
const moved = (map, corners = CORNERS) =>
  Float64Array.from(corners.flatMap((at) => map(at).map((value, axis) => value - at[axis])));

describe.each(Object.entries(LAWS))('the %s', (name, law) => {
  const kernel = kernelOf(law);

  test('has forces that are its energy’s slopes, and a true tangent', () => {
    const state = randomArray(8, 5, -0.15, 0.15);
    const energyAt = (k, step) => kernel(0, state.with(k, state[k] + step), new Float64Array(8));
    const derivatives = state.map((_, k) => (energyAt(k, 1e-6) - energyAt(k, -1e-6)) / 2e-6);
    expectArraysClose(forceOf(kernel, state), derivatives, 1e-7);
    expectTrueTangent(kernel, state);
  });

  test('feels no force from a turn', () => {
    holds(
      fc.property(fc.double({ min: -3, max: 3, noNaN: true }), (angle) => {
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        const force = forceOf(
          kernel,
          moved(([x, y]) => [c * x - s * y + 1, s * x + c * y]),
        );
        expect(Math.max(...force.map(Math.abs))).toBeLessThan(1e-13);
      }),
    );
  });

  test('is linearly elastic at rest', () => {
    const material = name === 'solid' ? MATERIAL : { young: 3, poisson: 0.5, plane: 'stress' };
    expectArraysClose(
      tangentOf(kernel, new Float64Array(8)),
      elasticStiffness([2, 1], 1, material),
      1e-12,
    );
  });

  test('carries the stress of a bar that is stretched by half, in a distorted cell too', () => {
    const stretch = 1.5;
    const strain = (stretch ** 2 - 1) / 2;
    const excess = stretch ** 2 + 2 / stretch - 3;
    const [narrowing, stress] =
      name === 'solid'
        ? [Math.sqrt(1 - 2 * 0.33 * strain), 3 * stretch * strain]
        : [stretch ** -0.5, 2 * (0.5 + 1.6 * excess) * (stretch - stretch ** -2)];
    const corners = [
      [0, 0],
      [2, 0.2],
      [1.7, 1.3],
      [-0.2, 0.9],
    ];
    const state = moved(([x, y]) => [stretch * x, narrowing * y], corners);
    const expected = corners.flatMap((_, a) => [
      (stress * (corners[(a + 1) % 4][1] - corners.at(a - 1)[1])) / 2,
      0,
    ]);
    expectArraysClose(forceOf(kernelOf(law, corners), state), expected, 1e-12);
  });
});

test('the rubber stiffens where it is strained too far, within its bounds', () => {
  // The same two stretches, along axes at any angle.
  for (const angle of [0, 0.6]) {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const state = moved(([x, y]) => [Math.SQRT2 * (c * x + s * y), Math.SQRT1_2 * (c * y - s * x)]);
    expectRelative(equivalentStrain({ cells: [1, 1], size: [2, 1] }, state), 0.5, 1e-12);
  }
  expect([0, 0.25, 2, 5].map((eta) => adaptedYeoh(4, eta, 1, 100))).toEqual([1, 2, 32, 100]);
});

const SMALL = { ...STAGE, domain: { ...STAGE.domain, cells: [6, 3] }, filter: { radius: 30 } };
const LARGE = { analysis: 'nonlinear', actuator: { stroke: 5 }, yeoh: { c1: 1e-3, c2: 1e-2 } };
const STIFFNESS = randomArray(18, 7, 0.05, 0.9);

function solved(changes, stiffness = STIFFNESS) {
  const newton = { ...SOLID_NEWTON, tolerance: 1e-12 };
  const stage = new Stage(schema.parse({ ...SMALL, ...changes }), Workspace.acquire(), newton);
  stage.solve(stiffness);
  return stage;
}

test.each([
  ['linear', {}],
  ['nonlinear', LARGE],
])('the %s area and limits have true gradients', { tags: ['slow'] }, (_, changes) => {
  const inputs = [STAGE.inputs[0], { at: { point: [120, 20] }, direction: [2, 1] }];
  const stage = solved({ ...changes, inputs });
  for (const pick of [(all) => all.area, (all) => all.energy, (all) => all.travels[1]]) {
    const operation = (stiffness) => {
      stage.solve(stiffness);
      const { value, gradient } = pick(measure(stage));
      return { value, pullback: (weight) => gradient.map((derivative) => weight * derivative) };
    };
    expectTrueGradient(operation, STIFFNESS, 1e-5);
  }
});

test('equal inputs slide the stage without straining it, however far', () => {
  const stage = solved({ ...LARGE, actuator: { stroke: 5, guide: 0 }, outputSpring: 1e-9 });
  const state = stage.stateAt([1, 1]);
  expectArraysClose(
    state,
    state.map((_, k) => (k % 2 ? 0 : 5)),
    1e-9,
  );
});

test('a linear stage’s polygon has the area 4 s² det A, and its spring can be taken away afterwards', () => {
  const [sprung, free] = [solved({}), solved({ outputSpring: 1e-9 })];
  const polygon = pathOf(40).map((shares) => outputOf(free, free.linearState(shares)));
  expectRelative(areaOfReach(unloadedReach(sprung)), polygonArea(polygon), 1e-8);
});

test('a driven stage is where its inputs put it, between the poses too', () => {
  const problem = schema.parse({ ...SMALL, ...LARGE, pathPoints: 16 });
  const density = { shape: [3, 6], data: STIFFNESS.map(Math.cbrt) };
  const { fields } = engine.analyse(problem, density, Workspace.acquire());
  const kinematics = new Kinematics(fields.reach());
  // The path's second point is at (1, −½). Its row ends with linear theory's answer.
  const row = Array.from(fields.plot().data.subarray(6, 12));
  const [exact, linear] = [row.slice(0, 2), row.slice(4)];
  const output = times(kinematics.at([1, -0.5]), 5);
  expect(distance(output, exact)).toBeLessThan(distance(linear, exact) / 4);
  expectArraysClose(kinematics.inputsFor(kinematics.at([0.3, -0.8])), [0.3, -0.8], 1e-6);
  const poses = new Deformation(fields.poses(), density.data, [120, 60]);
  expectArraysClose(poses.blended(poseWeights([1, -0.5])).at([60, 60], 0), output, 1e-12);
});

test.each([
  [{ inputs: [STAGE.inputs[0]] }, /two actuators/],
  [{ inputs: [STAGE.inputs[0], STAGE.inputs[0]] }, /in one place/],
  [
    { inputs: [STAGE.inputs[0], { ...STAGE.inputs[1], direction: [0, 0] }] },
    /Input 2 has no direction/,
  ],
  [
    {
      keep: [
        {
          at: {
            box: [
              [40, 40],
              [80, 60],
            ],
          },
          as: 'void',
        },
      ],
    },
    /output port acts in kept void/,
  ],
])('an ill-posed stage is refused: %#', async (changes, message) => {
  await expect(optimize({ ...SMALL, ...changes })).rejects.toThrow(message);
});

test('a stage that cannot keep its energy limit says so', async () => {
  const keep = [
    {
      at: {
        box: [
          [0, 0],
          [120, 20],
        ],
      },
      as: 'solid',
    },
  ];
  const result = await optimize({ ...SMALL, keep, volumeFraction: 0.6, energyLimit: 0.001 });
  expect(result.status).toBe('infeasible');
  expect(result.warnings.join()).toContain('raise the energy limit');
});
