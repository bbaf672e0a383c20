// Files that are damaged, wrapped, or of another program.
import { expect, test } from 'vitest';
import { suggest } from '../../src/core/suggest.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { isCutShort } from '../../src/io/import/whole-picture.ts';

const written = '{\n  "domain": { "cells": [4, 2] }\n}';
const small = { ...presets['mbb-classic'], domain: { cells: [6, 2], size: [60, 20] } };
const result = await optimize({ ...small, stop: { maxIterations: 2 } });

test.each([
  `\`\`\`json\n${written}\n\`\`\`\n`,
  `\`\`\`\r\n${written}\r\n\`\`\``,
  `Here is the problem:\n\n~~~jsonc\n${written}\n~~~\n\nRun it with { care }.`,
])('a fence is stripped: %j', (text) => {
  expect(readContents(Buffer.from(text)).problem).toEqual(parseProblem(written));
  expect(parseProblem(text)).toEqual(parseProblem(written));
});

test('a fault inside a fence has the file’s own line', () => {
  expect(() => readContents('Try:\n```json\n{\n"a" 1 }\n```')).toThrow('line 4');
});

test.each([
  ['a STEP model', "ISO-10303-21;\nHEADER;\nFILE_NAME('part');\n"],
  ['an IGES model', `${'A part'.padEnd(72)}S      1\n`],
  ['a Gmsh mesh', '$MeshFormat\n4.1 0 8\n$EndMeshFormat\n'],
  ['an OBJ model', '# a cube\no Cube\nv 1.0 1.0 -1.0\nv 10 20 30\nf 1 2 3\n'],
  ['a PLY model', 'ply\nformat ascii 1.0\n'],
  ['an Abaqus or CalculiX deck', '** a deck\n*NODE, NSET=all\n1, 0, 0, 0\n'],
  ['a program', '% least compliance\nfunction top(nelx, nely)\nx = 1;\n'],
  ['a Jupyter notebook', '{ "cells": [], "metadata": {}, "nbformat": 4, "nbformat_minor": 5 }'],
  ['a package.json', '{ "name": "a", "version": "1.0.0", "scripts": {}, "main": "a.js" }'],
  ['no topoplay file', '{ "type": "FeatureCollection", "features": [] }'],
])('%s is named, briefly', (name, text) => {
  expect(() => readContents(Buffer.from(text))).toThrow(new RegExp(`^(?=.{1,100}$).*${name}`));
});

test('a problem with a slip in its one telling key is still a problem', () => {
  expect(() => parseProblem({ domian: {}, penalty: 3 })).toThrow('Did you mean "domain"?');
});

test('any changed byte of a picture is noticed', async () => {
  const picture = await encode(result, 'png', { width: 16 });
  for (let at = 8; at < picture.length; at += 7)
    expect(() => readContents(picture.with(at, picture[at] ^ 1))).toThrow('cut short or damaged');
});

test('a GIF or a JPEG that is cut anywhere is noticed', async () => {
  const gif = await encode(result, 'gif', { frames: [], width: 16 });
  const thumbnail = [0xff, 0xe1, 0, 6, 0xff, 0xd8, 0xff, 0xd9];
  const jpeg = Uint8Array.of(0xff, 0xd8, ...thumbnail, 0xff, 0xda, 0, 2, 7, 0xff, 0, 9, 0xff, 0xd9);
  for (const whole of [gif, jpeg]) {
    expect(isCutShort(Uint8Array.of(...whole, 0, 0))).toBe(false);
    for (let end = 4; end < whole.length; end++)
      expect(isCutShort(whole.subarray(0, end))).toBe(true);
  }
});

test('a name is suggested only if it is near', () => {
  const known = ['at', 'force', 'case', 'version', 'masses', 'volumeFraction', 'penalty', 'fix'];
  for (const [typed, meant] of Object.entries({
    Force: 'force',
    cse: 'case',
    fxi: 'fix',
    volfrac: 'volumeFraction',
    penal: 'penalty',
    volume_fraction: 'volumeFraction',
  }))
    expect(suggest(typed, known)).toBe(`Did you mean "${meant}"?`);
  for (const typed of ['moment', 'lesson', 'remarks', 'id', 'x'])
    expect(suggest(typed, known)).toMatch(/^The choices are at, force/);
});

test('keys that are near to none are listed together', () => {
  const wrong = { domain: { cells: [4, 2] }, lesson: 1, penalti: 3, remarks: '' };
  expect(() => parseProblem(wrong)).toThrow(
    /"penalty"\? It has the unknown keys "lesson", "remarks"\. The choices[^?]*$/,
  );
});
