// Whatever a reader is given, it ends in a sound result or in a message for people.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/errors.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { product } from '../../src/mesh/grid.ts';
import { BY_COLUMNS, FIELD, mat, npz, png } from '../support/files.ts';

const settings = { seed: 4, numRuns: 400 };
const keep = [
  { at: { formula: 'x > 50 and y > 15' }, as: 'void' },
  { at: { mask: FIELD }, as: 'free' },
];
const small = parseProblem({
  ...presets['mbb-classic'],
  title: 'Small',
  keep,
  domain: { cells: [9, 3], size: [60, 20] },
});
const result = await optimize({ ...small, stop: { maxIterations: 3 } });

function expectResultOrMessage(read) {
  let contents;
  try {
    contents = read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/[.?]$/);
    expect(error.message).not.toMatch(/undefined|\[object|Invalid input/);
    return;
  }
  const { problem, field, model } = contents;
  expect(problem ?? field ?? model).toBeDefined();
  if (problem) expect(parseProblem(problem)).toEqual(problem);
  if (!field) return;
  expect(field.data).toHaveLength(product(field.shape));
  expect(field.data.every((value) => value >= 0 && value <= 1)).toBe(true);
}

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('09-.,;"[]{}()e%&= \n')));
const damage = fc.record({
  edits: fc.array(fc.tuple(fc.nat(9999), fc.nat(3), fc.array(byte, { maxLength: 3 })), {
    maxLength: 3,
  }),
  end: fc.option(fc.nat(9999), { nil: undefined, freq: 2 }),
});

function damaged(clean, { edits, end }) {
  const bytes = [...clean];
  for (const [at, removed, added] of edits) bytes.splice(at % clean.length, removed, ...added);
  return Buffer.from(bytes.slice(0, end && end % clean.length));
}

test.each([
  ['problem', Buffer.from(JSON.stringify(small))],
  ['result', await encode(result, 'json')],
  ['CSV', await encode(result, 'csv')],
  ['STL', await encode(result, 'stl')],
  ['NPY', await encode(result, 'npy')],
  ['NPZ', npz({ density: await encode(result, 'npy') })],
  ['MAT', mat({ x: [[3, 5], BY_COLUMNS], n: [[1, 1], [4]] })],
  ['compressed MAT', mat({ x: [[3, 5], BY_COLUMNS] }, true)],
  ['raw PNG', await encode(result, 'png', { raw: true })],
  ['picture', await encode(result, 'png', { width: 16 })],
])('a damaged %s', { tags: ['slow'] }, (_, clean) => {
  fc.assert(
    fc.property(damage, (how) => expectResultOrMessage(() => readContents(damaged(clean, how)))),
    settings,
  );
});

test('a PNG with sound checksums and any header', { tags: ['slow'] }, () => {
  const rows = fc.array(fc.uint8Array({ minLength: 4, maxLength: 4 }), { maxLength: 4 });
  const header = fc.tuple(fc.nat(5), fc.nat(4), fc.constantFrom(0, 1, 2, 4, 8, 16), fc.nat(7));
  fc.assert(
    fc.property(header, rows, (numbers, data) =>
      expectResultOrMessage(() => readContents(png(...numbers, data))),
    ),
    settings,
  );
});

test('any bytes', () => {
  fc.assert(
    fc.property(fc.array(byte), (bytes) =>
      expectResultOrMessage(() => readContents(Buffer.from(bytes))),
    ),
    settings,
  );
});

test.each([
  formatLink({ problem: small }),
  '#preset=mbb&volumeFraction=0.4&loads.0.force=[1,-2]&filter.type=density&view=stress',
])('a damaged link %#', { tags: ['slow'] }, (clean) => {
  const read = (how) => parseLink(damaged(Buffer.from(clean), how).toString());
  fc.assert(
    fc.property(damage, (how) => expectResultOrMessage(() => read(how))),
    settings,
  );
});

test('a packed link that is cut anywhere says so', { tags: ['slow'] }, () => {
  const link = formatLink({ problem: small });
  for (let end = 2; end < link.length - 1; end++)
    expect(() => parseLink(link.slice(0, end))).toThrow('cut short');
});

test('any formula', { tags: ['slow'] }, () => {
  const words =
    'x y 2 .5 pi ( ) + - * / ^ < >= == ? : , and not sin( min( [ ] . = ; " ! config import'.split(
      ' ',
    );
  const formula = fc
    .array(fc.constantFrom(...words), { maxLength: 9 })
    .map((parts) => parts.join(' '));
  const read = (text) => readContents({ ...small, keep: [{ at: { formula: text }, as: 'void' }] });
  fc.assert(
    fc.property(formula, (text) => expectResultOrMessage(() => read(text))),
    { ...settings, numRuns: 1500 },
  );
});
