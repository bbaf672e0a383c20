import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '../../src/mesh/vectors.ts';
import { ALL_ON, RIG, TIME_STEP } from '../../src/methods/positioner/tracking/rig.ts';
import { solvePair } from '../../src/methods/positioner/kinematics.ts';
import { Controller } from '../../src/methods/positioner/tracking/controller.ts';
import { lissajous } from '../../src/methods/positioner/tracking/curves.ts';
import { Plant, through } from '../../src/methods/positioner/tracking/plant.ts';
import { Tracker } from '../../src/methods/positioner/tracking/tracker.ts';
import { Piezo } from '../../src/physics/piezo.ts';
import { expectArraysClose, expectRelative, holds } from '../support/numbers.ts';

const COLUMNS = [
  [0.5, 1],
  [0.5, -1],
];
const number = (min, max) => fc.double({ min, max, noNaN: true });

test('on a first rise, a piezo’s lag follows its closed form', () => {
  const law = RIG.piezos[0];
  const piezo = new Piezo(law);
  for (let volts = 0; volts <= 500; volts += 0.25) piezo.apply(volts, 0);
  const rate = law.B + law.gamma;
  expectRelative(piezo.lag, (law.A / rate) * (1 - Math.exp(-500 * rate)), 1e-3);
});

test('a compensator that knows its piezo undoes the hysteresis', () => {
  const [piezo, model] = [0, 1].map(() => new Piezo(RIG.piezos[1]));
  const wanted = Array.from({ length: 8000 }, (_, k) => 30 * Math.sin(k / 1000));
  const travels = wanted.map((travel) =>
    piezo.apply(model.compensate(travel, TIME_STEP), TIME_STEP),
  );
  expectArraysClose(travels, wanted, 1e-3);
});

test('the observer finds a state that it was not told', () => {
  const [plant, controller] = [new Plant(RIG), new Controller(RIG)];
  Object.assign(plant, { output: [3, -2], inputs: [1, 2] });
  for (let step = 0; step < 600; step++) {
    controller.observe(plant.output);
    for (const each of [plant, controller.estimate]) each.step(COLUMNS, [0, 0], [0, 0]);
  }
  expectArraysClose(controller.estimate.outputSpeed, plant.outputSpeed, 1e-3);
});

test('backstepping makes the error die at the rates that it was given', () => {
  const steps = [1000, 2000, 3000, 4000];
  const rig = {
    ...RIG,
    output: { ...RIG.output, dampingRatio: 0 },
    gains: { ...RIG.gains, steps },
  };
  const controller = new Controller(rig);
  const wanted = [[1, 1], ...Array(4).fill([0, 0])];
  for (let step = 0; step < 1000; step++)
    controller.estimate.step(COLUMNS, controller.command(COLUMNS, wanted), [0, 0]);
  // From rest, with the rates k, 2k, 3k and 4k, the answer to a step is (1 − e^(−kt))⁴.
  expectArraysClose(controller.estimate.output, Array(2).fill((1 - Math.exp(-2)) ** 4), 0.02);
});

test(
  'any stage comes to a target in its workspace, and ready curves stay within it',
  { tags: ['slow'] },
  () => {
    const stages = fc.tuple(
      number(0.2, 3),
      number(-0.5, 0.5),
      number(-0.9, 0.9),
      number(-0.9, 0.9),
    );
    holds(
      fc.property(stages, ([lever, tilt, ...inputs]) => {
        const columns = [
          [0.5 + lever * tilt, lever],
          [0.5 - lever * tilt, -lever],
        ];
        const linkage = { columns, at: (shares) => through(columns, shares) };
        const tracker = new Tracker(RIG);
        for (let step = 0; step < 2500; step++)
          tracker.step(linkage.at(inputs), linkage, { ...ALL_ON, disturbance: false });
        tracker.inputs.forEach((share, k) => expect(share).toBeCloseTo(inputs[k], 2));
        const needed = solvePair(columns, lissajous(3, columns)(tilt));
        expect(Math.max(...needed.map(Math.abs))).toBeLessThan(0.9);
      }),
      5,
    );
  },
);

test(
  'each part of the controller brings the output closer to a steady target',
  { tags: ['slow'] },
  () => {
    const linkage = { columns: COLUMNS, at: (shares) => through(COLUMNS, shares) };
    const errorWithout = (...off) => {
      const on = { ...ALL_ON, ...Object.fromEntries(off.map((part) => [part, false])) };
      const tracker = new Tracker(RIG);
      for (let step = 0; step < 2500; step++) tracker.step([0.3, 0.9], linkage, on);
      return distance(tracker.output, tracker.wanted);
    };
    expect(errorWithout('robust')).toBeGreaterThan(2 * errorWithout());
    expect(errorWithout('observer')).toBeGreaterThan(2 * errorWithout('robust'));
    const open = ['backstepping', 'disturbance'];
    expect(errorWithout(...open, 'compensator')).toBeGreaterThan(2 * errorWithout(...open));
  },
);
