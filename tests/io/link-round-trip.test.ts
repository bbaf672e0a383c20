// Whatever the page can make of a preset comes back from its link, and from its element.
import { describe, expect, test } from 'vitest';
import { valueAt, withChanges, withValue } from '../../src/core/paths.ts';
import { attributesOfLink, keysOfAttributes } from '../../src/io/attributes.ts';
import { formatLink, keysOfLink, linkOfKeys, parseLink } from '../../src/io/link.ts';
import { presets } from '../../src/io/presets.ts';
import { parseProblem } from '../../src/io/problem-file.ts';
import { methodNamed, methods } from '../../src/methods/registry.ts';
import { panelControls, rangeOf, slid } from '../../src/ui/panel/sliders.ts';

/** HTML gives the names of attributes in lower case. */
const readElement = (attributes) =>
  linkOfKeys(keysOfAttributes(attributes.map(([name, value]) => [name.toLowerCase(), value])));

/** Every position of a switch or a choice, and both ends of a slider. */
function editsOf(control, problem) {
  const { path, kind } = control;
  const present = valueAt(problem, path);
  const choose = (value) => () => {
    const chosen = withValue(problem, path, value);
    const isOn = value !== undefined && value !== false && value !== 'none';
    return withChanges(chosen, (isOn && control.alongside?.(chosen, 100)) || {});
  };
  if (kind === 'switch') return [choose(!present)];
  if (kind === 'choice')
    return Object.keys(control.choices?.(problem) ?? control.options).map((option) =>
      choose(Array.isArray(present) ? option.split(',').filter(Boolean) : option),
    );
  if (control.switchesOn && present === undefined) return [choose(control.switchesOn(problem))];
  const range = rangeOf(control, problem);
  const moves = range
    ? [range.min, range.max].map((end) => () => slid(control, problem, end))
    : [choose(1.25 * present)];
  return control.switchesOn ? [choose(undefined), ...moves] : moves;
}

/** What each control, thing to try and material makes of a problem, unless the page refuses it. */
async function variantsOf(problem) {
  const method = methodNamed(problem.method);
  const applies = (each) => each.applies?.(problem) !== false;
  const suggestions = [...(await method.loadLesson()).lesson.tries, ...(method.materials ?? [])];
  return [
    ...panelControls(method)
      .filter(applies)
      .flatMap((control) => editsOf(control, problem)),
    ...suggestions.filter(applies).map((each) => () => withChanges(problem, each.changes(problem))),
  ].flatMap((edit) => {
    try {
      return [parseProblem(edit())];
    } catch (error) {
      if (error.name !== 'InputError') throw error;
      return [];
    }
  });
}

function expectRoundTrip(given) {
  // JSON has no -0.
  const problem = JSON.parse(JSON.stringify(given));
  const hash = formatLink({ problem });
  const attributes = attributesOfLink({ problem });
  expect(parseLink(hash), hash).toEqual({ problem });
  expect(readElement(attributes), hash).toEqual({ problem });
  // An element is readable wherever a link is.
  expect(attributes[0][0], hash).toBe(keysOfLink({ problem })[0][0]);
  expect(attributes.map(([name]) => name).join('')).toMatch(/^[a-z\d-]+$/i);
}

describe('every control, thing to try and material', () => {
  test.for(Object.keys(presets))('of %s', { tags: ['full'] }, async (name) => {
    const variants = await variantsOf(presets[name]);
    expect(variants.length).toBeGreaterThan(1);
    for (const problem of [presets[name], ...variants]) expectRoundTrip(problem);
  });
});

test.each([
  ['cantilever', { draw: 'up' }, '#preset=cantilever&draw=up'],
  ['microfluidics-duct', { section: 'slit' }, '#preset=microfluidics-duct&section=slit'],
  ['cantilever', { 'limits.stress': 9 }, '#preset=cantilever&limits.stress=9'],
])('%s with %j stays short, and comes back', (name, changes, hash) => {
  const problem = parseProblem(withChanges(presets[name], changes));
  expect(formatLink({ problem })).toContain(hash);
  expectRoundTrip(problem);
});

test('an attribute finds the capitals of a key that the preset leaves out', () => {
  expect(presets['microfluidics-capillary'].capillary).not.toHaveProperty('plugSpeed');
  const { problem } = readElement([
    ['preset', 'microfluidics-capillary'],
    ['capillary.plugSpeed', '0.002'],
  ]);
  expect(problem.capillary.plugSpeed).toBe(0.002);
});

test('a method’s own section leaves the view’s to the view', () => {
  const link = { problem: { ...presets['microfluidics-duct'], section: 'slit' }, section: 'z:0.5' };
  expect(parseLink(formatLink(link))).toEqual(link);
  expect(readElement(attributesOfLink(link))).toEqual(link);
});

test('a short form that would not read back gives way to the whole problem', () => {
  const problem = { ...presets.mbb, volumeFraction: 0.3 };
  const lossy = (keys) => keys.slice(0, 1);
  expect(keysOfLink({ problem }, lossy).map(([key]) => key)).toEqual(['problem']);
});

test('dots and hyphens name the same path, and a slip is reported', () => {
  for (const name of ['stop.maxIterations', 'stop-maxIterations'])
    expect(readElement([[name, '7']]).problem.stop.maxIterations).toBe(7);
  expect(() => readElement([['filter-radios', '3']])).toThrow('"radius"');
  expect(() => readElement([['volumfraction', '0.3']])).toThrow('"volumeFraction"');
  expect(() => readElement([['controlls', 'none']])).toThrow('Did you mean "controls"?');
});

test('the page’s own attributes are no keys, in any method', { tags: ['slow'] }, () => {
  const names =
    'id class style title lang hidden tabindex role site standalone width data-id aria-label x-data';
  for (const method of methods) {
    const preset = ['preset', Object.keys(method.presets)[0]];
    const others = names.split(' ').map((name) => [name, '1']);
    expect(keysOfAttributes([preset, ...others])).toEqual([preset]);
  }
});
