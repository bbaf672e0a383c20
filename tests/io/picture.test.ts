import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';

const result = await optimize({ ...presets['mbb-classic'], stop: { maxIterations: 30 } });

test('JSON keeps every digit, and stands for its problem', async () => {
  const bytes = await encode(result, 'json');
  expect(JSON.parse(new TextDecoder().decode(bytes))).toEqual(result);
  expect(parseProblem(bytes)).toEqual(result.problem);
});

test('the PNG is the picture, top row first', { tags: ['slow'] }, async () => {
  const { width, height, data } = decode(await encode(result, 'png', { width: 500 }));
  const pixel = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
  expect([width, height]).toEqual([500, 220]);
  // The domain spans (40, 40) to (460, 180), and only its upper right corner is empty.
  expect(pixel(455, 45)).toEqual([255, 255, 255]);
  expect(pixel(455, 176)).toEqual([0x1c, 0x23, 0x30]);
  expect(pixel(45, 45)).toEqual([0x1c, 0x23, 0x30]);
  expect(pixel(40, 33)).toEqual([0xc9, 0x50, 0x0f]);
  expect(pixel(460, 188)).toEqual([0x1f, 0x62, 0xc4]);
});

test('mistakes are named', async () => {
  await expect(encode(result, 'bmp')).rejects.toThrow('no format "bmp"');
  await expect(encode(result, 'png', { width: 1e6 })).rejects.toThrow('at most 8000');
  await expect(encode(presets.mbb, 'png')).rejects.toThrow('not a result');
});
