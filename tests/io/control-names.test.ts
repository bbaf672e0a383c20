import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parsePath, valueAt, withChanges, withValue } from '../../src/core/paths.ts';
import { fieldsOfItem, inPageWords } from '../../src/io/control-names.ts';
import { presets } from '../../src/io/presets.ts';
import { parseProblem } from '../../src/io/problem-file.ts';
import { methodNamed, methods } from '../../src/methods/registry.ts';
import { controlsOf } from '../../src/problem/controls.ts';
import { itemsOf } from '../../src/methods/items.ts';

function faultOf(problem) {
  try {
    parseProblem(problem);
    return '';
  } catch (error) {
    return error.message;
  }
}

const onPage = (problem) => inPageWords(faultOf(problem), problem);

/** A dotted path or a key in camel case. */
const KEY = /\b[a-z]\w+(\.[a-z\d]\w*)+|\b[a-z]{2,}[A-Z][a-z]\w*/g;

test('the page names the control, and a file the path', () => {
  const wrong = withChanges(presets['two-loads'], { 'loads.1.case': 0, penalty: 30 });
  expect(faultOf(wrong)).toMatch(/^loads\.1\.case is 0.*\npenalty is 30/);
  expect(onPage(wrong)).toMatch(/^“Case” of load 2 is 0.*\n“Penalty” is 30/);
  expect(onPage(withChanges(presets.mbb, { 'loads.0.force.1': 1e99 }))).toMatch(
    /^“Force y” of load 1 is/,
  );
  expect(onPage(withChanges(presets.mbb, { 'domain.size.1': 0 }))).toMatch(/^“Height” is 0/);
});

test('options get their labels, and plain words stay', () => {
  const reword = (text) => inPageWords(text, presets.mbb);
  expect(reword('Lower the penalty, or set solver.type to auto.')).toBe(
    'Lower the penalty, or set “Equations” to “By size”.',
  );
  expect(reword('minimize is "period". Make it "volume".')).toBe(
    '“Aim” is “Highest frequency”. Make it “Least material”.',
  );
  expect(reword('Raise projection.eta.')).toBe('Raise the problem file’s projection.eta.');
  const plain = 'Load 1 at (0.5, 1e-3) has an unknown name "filter2". Add a support that holds x.';
  expect(reword(plain)).toBe(plain);
});

test('no wrong value in any control or item is answered with a key', { tags: ['full'] }, () => {
  const [faults, seen] = [new Set(), new Set()];
  for (const problem of Object.values(presets)) {
    const tried = controlsOf(methodNamed(problem.method).schema)
      .filter((control) => control.applies?.(problem) !== false)
      .flatMap(({ path, kind, options, choices }) => {
        if (kind === 'switch') return [];
        if (kind === 'number') return [-1, 0.7, 1e99].map((value) => [path, value]);
        if (kind !== 'choice') return [0, 1e6].map((value) => [[...path, 0], value]);
        const isList = Array.isArray(valueAt(problem, path));
        return Object.keys(choices?.(problem) ?? options).map((option) => [
          path,
          isList ? option.split(',').filter(Boolean) : option,
        ]);
      });
    for (const item of itemsOf(problem))
      for (const inner of Object.keys(fieldsOfItem(item)).map(parsePath)) {
        const value = valueAt(item, inner);
        const path = [...item.path, ...inner, ...(Array.isArray(value) ? [0] : [])];
        if (value !== undefined) tried.push([path, -1e99], [path, 2]);
      }
    for (const [path, value] of tried) {
      const trial = [problem.method, problem.domain.cells.length, path, value].join();
      if (seen.has(trial) && typeof value === 'number') continue;
      seen.add(trial);
      for (const line of onPage(withValue(problem, path, value)).split('\n')) faults.add(line);
    }
  }
  expect(faults.size).toBeGreaterThan(200);
  expect([...faults].filter((line) => line.match(KEY) || /^[a-z]/.test(line))).toEqual([]);
});

/** The page can neither set these nor run into their messages, unless a file brings them. */
const FROM_FILES = ['pins.at', 'initial.variables', 'halfPlane'];

test('each key that a run’s message advises to change has a control', { tags: ['slow'] }, () => {
  const sentences = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts') && !/checks|sources|lesson|guides/.test(file))
      .flatMap((file) => readFileSync(`${folder}/${file}`, 'utf8').split('\n'))
      .filter((line) => !/^\s*(\/\/|\/?\*|import)/.test(line))
      .flatMap((line) => line.replace(/\$\{.*?\}/g, '0').match(/'[^']*'|`[^`]*`/g) ?? [])
      .filter((text) => /\w \w+ .*\..$/.test(text))
      .map((text) => `So: ${text.slice(1, -1)}`);
  const shared = ['fem', 'multigrid', 'problem', 'density'].flatMap((floor) =>
    sentences(`src/${floor}`),
  );
  const cases = methods.flatMap(({ id, presets: own }) =>
    sentences(`src/methods/${id}`).map((text) => [text, presets[Object.keys(own)[0]]]),
  );
  const advising = [...cases, ...shared.map((text) => [text, presets.mbb])].filter(
    ([text]) => text.match(KEY) || /"[a-z]+"/.test(text),
  );
  expect(advising.length).toBeGreaterThan(8);
  const left = advising
    .map(([text, problem]) => inPageWords(text, problem))
    .filter((text) => text.match(KEY) || text.includes('problem file’s'))
    .filter((text) => !FROM_FILES.some((key) => text.includes(key)));
  expect(left).toEqual([]);
});
