import { expect, test } from 'vitest';
import { presets } from '../../src/index.ts';
import { loadEngine, methodNamed } from '../../src/methods/registry.ts';
import { lookOf } from '../../src/picture/painters.ts';
import { extentOf } from '../../src/picture/mirror.ts';
import { LIGHT } from '../../src/picture/palette.ts';
import { COMPRESSION, principalMarks, TENSION } from '../../src/picture/layers/principal.ts';
import { solveSample } from '../../src/run/samples.ts';

await loadEngine('compliance');

const { problem, fields } = solveSample(presets['mbb-classic']);
const look = (id, shown = fields, beside = undefined) =>
  lookOf(
    problem,
    shown,
    methodNamed('compliance').views.find((view) => view.id === id),
    LIGHT,
    beside,
  );

test('principal strokes of pure shear rise to the right in tension', () => {
  const marks = principalMarks({ shape: [1, 1], data: [0, 0, 1] }, [1], [1, 1], {
    scale: 100,
    origin: [0, 100],
  });
  // The picture's y points down.
  const derivatives = marks.map(({ corners: [a, b], colour }) => [
    Math.round((b[1] - a[1]) / (b[0] - a[0])),
    colour,
  ]);
  expect(derivatives).toEqual([
    [-1, TENSION],
    [1, COMPRESSION],
  ]);
});

test('under a unit load, the displacement shown is the compliance', () => {
  const { deformation } = look('deformed');
  expect(deformation.at([0, 20], 0)[1]).toBeCloseTo(-216.81, 2);
  expect(deformation.move([0, 20], 0, 1)[1]).toBeCloseTo(
    20 - 216.81 * deformation.magnification,
    2,
  );
});

test('a design that is still grey is not cut into a blank', () => {
  expect(look('outline', {}).material.crispness).toBe(0);
  expect(look('outline').material.crispness).toBe(1);
});

test('designs side by side share one scale', () => {
  const doubled = {
    ...fields,
    stress: { ...fields.stress, data: fields.stress.data.map((value) => 2 * value) },
  };
  expect(look('stress', doubled, look('stress')).colour.scale.most).toBe(
    look('stress').colour.scale.most,
  );
});

test('half models are mirrored about their rollers, and others are not', () => {
  expect(extentOf(presets.mbb, true)).toEqual([
    [-150, 0],
    [150, 50],
  ]);
  expect(extentOf(presets.gripper, true)).toEqual([
    [0, 0],
    [100, 100],
  ]);
  expect(extentOf(presets.cantilever, true)).toEqual([
    [0, 0],
    [120, 60],
  ]);
});
