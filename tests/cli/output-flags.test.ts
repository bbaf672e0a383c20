import { expect, test } from 'vitest';
import { optionsOfOutputs } from '../../src/cli/output-flags.ts';

const fieldsOf = (line) =>
  optionsOfOutputs(line.split(' ').map((word) => [word === 'out' ? 'out' : 'field', word])).map(
    ({ field }) => field,
  );

test.each([
  ['out out a', ['a', 'a']],
  ['a out a out', ['a', 'a']],
  ['out a b', ['b']],
  ['out a out b out', ['a', 'b', undefined]],
  ['a out b out', ['a', 'b']],
])('in "%s" the outputs get %j', (line, fields) => expect(fieldsOf(line)).toEqual(fields));

test.each(['out out a b', 'a b out out', 'a out out b'])('"%s" is refused', (line) => {
  expect(() => fieldsOf(line)).toThrow('which file each is for');
});
