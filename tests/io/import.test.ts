import { describe, expect, test } from 'vitest';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { withShape } from '../../src/io/import/shape.ts';
import { applySettings } from '../../src/io/settings.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { chunk, FIELD, npy, PICTURE, png } from '../support/files.ts';

function expectField(bytes, expected = FIELD.data) {
  const { shape, data } = readContents(Buffer.from(bytes)).field;
  expect(shape).toEqual(FIELD.shape);
  expected.forEach((value, cell) => expect(data[cell]).toBeCloseTo(value, 6));
}

const table = (separator, spell = String, ending = '\n') =>
  PICTURE.map((row) => row.map((value) => spell(value)).join(separator)).join(ending);
const comma = (value) => String(value).replace('.', ',');
const clean = table(',');
const crisp = FIELD.data.map(Math.round);

describe('a table gives the clean file’s field', () => {
  test.each(
    Object.entries({
      clean,
      'with a mark and CRLF': `\uFEFF${table(',', String, '\r\n')}\r\n`,
      'in UTF-16': Buffer.from(`\uFEFF${table('\t')}`, 'utf16le'),
      'in UTF-16 with no mark, big end first': Buffer.from(clean, 'utf16le').swap16(),
      'with semicolons and decimal commas': `sep=;\n${table(';', comma)}`,
      'with quoted decimal commas': table(',', (value) => `"${comma(value)}"`),
      'as MATLAB’s save -ascii writes it': table('', (value) => `   ${value.toExponential(7)}`),
      'with spaces and decimal commas': table(' ', comma),
      'with spaces after commas': table(', '),
      'in per cent': table(';', (value) => `${Math.round(100 * value)} %`),
      'under a title in a code page': Buffer.from(
        `Dichte für Träger,2026,,,\n,,,,\n${clean}`,
        'latin1',
      ),
      'with blank rows and trailing separators': `\n${table(',', String, ',\n\n')}\n,,,,\n`,
      'as pandas writes it': `,0,1,2,3,4\n${PICTURE.map((row, k) => `${k},${row}`).join('\n')}`,
      'with named columns and rows': `y,a,b,c,d,e\n${PICTURE.map((row, k) => `r${k},${row}`).join('\n')}`,
    }),
  )('%s', (_, bytes) => expectField(bytes));
});

describe('an array gives the clean file’s field', () => {
  const byColumn = [0, 1, 2, 3, 4].flatMap((x) => [0, 1, 2].map((y) => FIELD.data[5 * y + x]));
  test.each([
    ['float64', npy('<f8', [3, 5], Float64Array.from(FIELD.data))],
    ['float32, with an axis of one', npy('<f4', [1, 3, 5], Float32Array.from(FIELD.data))],
    [
      'big end first',
      npy(
        '>f8',
        [3, 5],
        new Uint8Array(Buffer.from(Float64Array.from(FIELD.data).buffer).swap64()),
      ),
    ],
    ['Fortran order', npy('<f8', [3, 5], Float64Array.from(byColumn), true)],
    ['int64', npy('<i8', [3, 5], BigInt64Array.from(crisp, BigInt)), crisp],
    ['booleans', npy('|b1', [3, 5], Uint8Array.from(crisp)), crisp],
  ])('%s', (_, bytes, expected = FIELD.data) => expectField(bytes, expected));
});

describe('a picture gives the clean file’s field', () => {
  const rows = (pixel) =>
    PICTURE.map((row) => row.flatMap((value) => pixel(Math.round(255 * value))));
  const ramp = chunk(
    'PLTE',
    [0, 1, 2, 3, 4, 5].flatMap((k) => Array(3).fill(255 - 51 * k)),
  );
  const pack = (row, depth, sample) => {
    const bits = row.map((value) => sample(value).toString(2).padStart(depth, '0')).join('');
    return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
  };
  test.each([
    [
      'grey',
      png(
        5,
        3,
        8,
        0,
        rows((ink) => [255 - ink]),
      ),
    ],
    [
      '16 bits',
      png(
        5,
        3,
        16,
        2,
        rows((ink) => Array(6).fill(255 - ink)),
      ),
    ],
    [
      'black on a transparent ground',
      png(
        5,
        3,
        8,
        6,
        rows((ink) => [0, 0, 0, ink]),
      ),
    ],
    [
      'white on a transparent ground',
      png(
        5,
        3,
        8,
        4,
        rows((ink) => [255, ink]),
      ),
    ],
    [
      'a colour keyed out',
      png(
        5,
        3,
        8,
        0,
        rows((ink) => [ink ? 255 - ink : 7]),
        chunk('tRNS', [0, 7]),
      ),
    ],
    [
      'a 4-bit palette',
      png(
        5,
        3,
        4,
        3,
        PICTURE.map((row) => pack(row, 4, (value) => Math.round(5 * value))),
        ramp,
      ),
    ],
    [
      'one bit',
      png(
        5,
        3,
        1,
        0,
        PICTURE.map((row) => pack(row, 1, (value) => 1 - Math.round(value))),
      ),
      crisp,
    ],
  ])('%s', (_, bytes, expected = FIELD.data) => expectField(bytes, expected));
});

test.each([
  ['Windows-1252', [0x54, 0x72, 0xe4, 0x67, 0x65, 0x72, 0x20, 0x80], 'Träger €'],
  ['Windows-1251', [0xc1, 0xe0, 0xeb, 0xea, 0xe0], 'Балка'],
  ['Shift-JIS', [0x83, 0x5c, 0x83, 0x8a], 'ソリ'],
])('a title in %s is read, and the guess is named', (name, title, expected) => {
  const parts = ['{ "domain": { "cells": [4, 2] }, "title": "', title, '" }'];
  const { problem, note } = readContents(Buffer.concat(parts.map((part) => Buffer.from(part))));
  expect(problem.title).toBe(expected);
  expect(note).toContain(name);
});

test.each([
  ['ragged rows', '0,1,0\n1,1\n0,0,1', 'line 1 has 3 values, but line 2 has 2'],
  ['a slip in the first row', '0.5,O.5,1,1\n1,1,1,1', 'line 1, column 2 holds "O.5"'],
  ['a spreadsheet’s error', '1,1\n#N/A,1\n0,1', 'line 2, column 1 holds "#N/A"'],
  ['a top row of NaN', 'NaN,NaN,NaN\n1,1,1\n0,1,1', 'line 1, column 1 holds "NaN"'],
  ['a line for each point', 'x,y,density\n0,0,1\n1,0,1', 'Pivot it'],
  ['an empty cell', '1,1,1\n1,,1', 'line 2, column 2 is empty'],
  ['percentages', '0,40\n100,60', 'divide them by 100'],
  ['grey levels', npy('|u1', [2, 2], Uint8Array.of(0, 255, 9, 0)), 'divide them by 255'],
  ['a NaN', npy('<f8', [2, 2], Float64Array.of(0, NaN, 1, 1)), '[0, 1] is not a finite number'],
  ['complex numbers', npy('<c16', [2, 2], new Float64Array(8)), 'plain real numbers'],
  ['a promise of more data', npy('<f8', [90000, 90000], new Float64Array(4)), 'cut short'],
  ['too many pixels', png(60000, 60000, 8, 0, [[0]]), 'the limit is 64 million'],
  ['too few rows of pixels', png(2, 2, 8, 0, [[0, 0]]), 'cut short'],
  ['more pixels than it declares', png(2, 2, 8, 0, [Buffer.alloc(1e6)]), 'damaged'],
  ['a JPEG', [0xff, 0xd8, 0xff, 0xe0, 0, 0], 'a JPEG picture'],
  ['a MATLAB file with no body', 'MATLAB 5.0 MAT-file', 'cut short'],
  ['a MATLAB file in HDF5', 'MATLAB 7.3 MAT-file', '-v7'],
  ['a letter', 'Dear class,\nthe exam is on Monday.', 'no table of numbers'],
  ['nothing', '', 'is empty'],
  ['a newer result', '{ "version": 2, "problem": {} }', 'newer topoplay'],
  [
    'a repeated key',
    '{ "penalty": 3,\n"penalty": 4 }',
    '"penalty" is given a second time at line 2',
  ],
  ['deep nesting', `{ "a": ${'['.repeat(1e5)}`, 'nested too deeply'],
  ['a file cut short', JSON.stringify(presets.mbb).slice(0, 300), 'ends too early'],
  [
    'a percentage in quotes',
    '{ "domain": { "cells": [4, 2] }, "volumeFraction": "40%" }',
    'Write the number 0.4',
  ],
])('%s has its own message', (_, bytes, message) => {
  expect(() => readContents(Buffer.from(bytes))).toThrow(message);
});

test('brackets in texts and comments are no nesting', () => {
  const deep = '['.repeat(80);
  const text = `/* ${deep} */ { "title": "\\"${deep}\\\\", // ${deep}\n "domain": { "cells": [4, 2] } }`;
  expect(parseProblem(text).title).toBe(`"${deep}\\`);
});

test('settings take numbers as people type them, and leave texts alone', () => {
  const settings = [
    ['volumeFraction', '40%'],
    ['filter.radius', '2,5'],
    ['material.young', '2.1e5'],
    ['title', '40%'],
  ];
  expect(applySettings(presets.mbb, settings)).toMatchObject({
    volumeFraction: 0.4,
    filter: { radius: 2.5 },
    material: { young: 210000 },
    title: '40%',
  });
  expect(() => applySettings(presets.mbb, [['material.young', '210,000']])).toThrow(
    'thousands or a decimal',
  );
});

test('a transposed start is named, and not stretched', async () => {
  const start = npy('<f8', [60, 20], new Float64Array(1200).fill(0.5));
  await expect(optimize(presets['mbb-classic'], { start })).rejects.toThrow('transposed');
});

test('a shape keeps its outside void, the right way up, in place of the last', () => {
  const inverse = { ...FIELD, data: FIELD.data.map((value) => 1 - value) };
  const problem = [inverse, FIELD].reduce(
    (shaped, field) => withShape(shaped, field),
    parseProblem({ domain: { cells: [5, 3] } }),
  );
  expect([...passiveCells(problem)]).toEqual(crisp.map((inside) => (inside ? -1 : 0)));
});
