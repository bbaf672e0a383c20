// A method joins by one line in src/methods/list.ts. Here the example of docs/adding-a-method.md gets that line.
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const LIST = '../../src/methods/list.ts';

let encode, optimize, presets, COURSE, examplesOf, readContents, formatLink, parseLink;
let kindsOf, methodNamed, methods, viewsOf, blankOf, slidersOf, SMALL, drum;

// Test files share their modules, so this one takes a set of its own and leaves none behind.
// It takes them in a hook, since a filter that skips all its tests skips the clean-up too.
beforeAll(async () => {
  vi.resetModules();
  vi.doMock(LIST, async (original) => ({
    ...(await original()),
    membrane: (await import('../../docs/examples/membrane.ts')).membrane,
  }));
  ({ encode, optimize, presets } = await import('../../src/index.ts'));
  ({ COURSE, examplesOf } = await import('../../src/io/course.ts'));
  ({ readContents } = await import('../../src/io/import/contents.ts'));
  ({ formatLink, parseLink } = await import('../../src/io/link.ts'));
  ({ kindsOf } = await import('../../src/methods/items.ts'));
  ({ methodNamed, methods, viewsOf } = await import('../../src/methods/registry.ts'));
  ({ blankOf } = await import('../../src/ui/editor/blank.ts'));
  ({ slidersOf } = await import('../../src/ui/panel/sliders.ts'));
  ({ SMALL } = await import('../support/samples.ts'));
  ({ drum } = presets);
}, 120_000);
afterAll(() => {
  vi.doUnmock(LIST);
  vi.resetModules();
});

test('it is listed last, in a chapter of the gallery, and among the problems that every test of files takes', () => {
  expect(methods.at(-1).id).toBe('membrane');
  expect(examplesOf(COURSE.at(-1))).toEqual(['drum']);
  expect(COURSE.at(-1).cover).toBe('drum');
  expect(SMALL.at(-1)[0]).toBe('drum');
});

test('the page gets its sliders, its items and a blank domain from its schema', () => {
  const sliders = slidersOf(methodNamed('membrane'), drum);
  expect(sliders.map(({ path }) => path.join('.'))).toContain('volumeFraction');
  expect(kindsOf(drum).map(({ kind }) => kind)).toContain('keep');
  expect(blankOf(drum)).toMatchObject({ method: 'membrane', domain: drum.domain, keep: [] });
});

test('its problems go through a link', () => {
  const problem = { ...drum, volumeFraction: 0.31 };
  expect(parseLink(formatLink({ problem })).problem).toEqual(problem);
});

test('it runs, is drawn in every view, and its files open', { tags: ['slow'] }, async () => {
  const result = await optimize({ ...drum, stop: { maxIterations: 5 } });
  expect(result.history.at(-1).objective).toBeLessThan(result.history[0].objective);
  const pictures = new Set();
  for (const { id } of viewsOf(drum))
    pictures.add((await encode(result, 'png', { view: id, width: 120 })).join());
  expect(pictures.size).toBe(viewsOf(drum).length);
  expect(readContents(await encode(result, 'json')).result.problem).toEqual(result.problem);
});
