import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { withChanges, withValue } from '../../src/core/paths.ts';
import { isConstrained } from '../../src/density/keys/features.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { COURSE, exampleAfter, examplesOf } from '../../src/io/course.ts';
import { isDesign, methodNamed, methods, optimizes } from '../../src/methods/registry.ts';
import { slid, slidersOf } from '../../src/ui/panel/sliders.ts';
import { isOffered } from '../../src/views/suggestions.ts';

/** The iterations of other methods cost ten times as much, so they get two, and only in their first preset. */
const isClassic = (problem) =>
  ['compliance', 'mechanism', 'heat'].includes(problem.method) && !isConstrained(problem);
const openingOf = (id) => presets[Object.keys(methodNamed(id).presets)[0]];

async function expectSound(problem, maxIterations) {
  const { objective, metrics, fields, warnings, status, message } = await optimize(
    withChanges(problem, { 'stop.maxIterations': isClassic(problem) ? maxIterations : 2 }),
  );
  expect(status, message).not.toBe('failed');
  expect(Object.keys(metrics).filter((name) => !Number.isFinite(metrics[name]))).toEqual([]);
  if (!isDesign(problem)) return;
  expect(Number.isFinite(objective)).toBe(true);
  expect(fields.density.data.every((density) => density >= 0 && density <= 1)).toBe(true);
  if (!isClassic(problem)) return;
  expect(metrics.volume).toBeLessThan(problem.volumeFraction + 0.002);
  if (metrics.volume < problem.volumeFraction - 0.005)
    expect(warnings.join()).toContain('not binding');
}

describe.each(Object.entries(presets))('%s', (name, preset) => {
  test('has a thumbnail, and a title of its own by which links find it', () => {
    expect(existsSync(`public/thumbnails/${name}.png`)).toBe(true);
    expect(Object.values(presets).filter(({ title }) => title === preset.title)).toHaveLength(1);
  });

  // The browser tests open and solve every one of the others.
  const opens = preset === openingOf(preset.method);
  if (!isClassic(preset) && !opens) return;

  test(
    'stays finite and meets its volume at both ends of every slider',
    { tags: ['full'] },
    async () => {
      // In 3D that would take minutes, so there it is the leanest volume and the coarsest grids, for a few steps.
      const spatial = preset.domain.cells.length === 3;
      if (spatial) {
        const [{ path, ends }, , resolution] = slidersOf(methodNamed(preset.method), preset);
        for (const position of [0, 4].map((step) => resolution.ends.min + step))
          await expectSound(slid(resolution, preset, position), 3);
        return expectSound(parseProblem(withValue(preset, path, ends.min)), 4);
      }
      const sliders = slidersOf(methodNamed(preset.method), preset);
      const resolution = sliders.find(({ kind }) => kind === 'resolution');
      // Three presets alone are tried on their own mesh and on the finest. Other designs get a coarser one.
      const base =
        (opens && isClassic(preset)) || !optimizes(preset) || !resolution
          ? preset
          : parseProblem(slid(resolution, preset, resolution.ends.min + resolution.ends.step));
      for (const slider of sliders) {
        for (const end of [slider.ends.min, slider.ends.max]) {
          if (slider === resolution && end > slider.ends.min && !(opens && isClassic(preset)))
            continue;
          await expectSound(parseProblem(slid(slider, base, end)), slider === resolution ? 4 : 6);
        }
      }
    },
  );
});

describe.each(methods)('the lesson of $id', (method) => {
  const own = Object.keys(method.presets).map((name) => presets[name]);
  const classic = Object.keys(method.presets).find((name) => name.endsWith('-classic'));

  test(
    'has suggestions and materials that change the problem and solve',
    { tags: ['full'] },
    async () => {
      // One material may be the preset's own.
      const { materials: offered = [] } = method;
      const materials = offered.filter(
        ({ changes }) => !isDeepStrictEqual(withChanges(own[0], changes(own[0])), own[0]),
      );
      expect(offered.length - materials.length).toBeLessThan(2);
      for (const each of [...(await method.loadLesson()).lesson.tries, ...materials]) {
        const before = presets[classic] ?? own.find((preset) => isOffered(each, preset));
        const problem = parseProblem(withChanges(before, each.changes(before)));
        expect(problem).not.toEqual(before);
        await expectSound(problem, 60);
      }
    },
  );

  test('has equations that typeset', { tags: ['slow'] }, async () => {
    for (const { tex } of (await method.loadLesson()).lesson.equations)
      expect(katex.renderToString(tex)).toContain('<math');
  });
});

describe('the guided lessons tell the truth', () => {
  async function outcomes(name) {
    const { preset, steps } = methodNamed('compliance').guides[name];
    const results = [];
    for (const { changes = {} } of steps)
      results.push(await optimize(withChanges(presets[preset], changes)));
    return {
      compliance: results.map(({ objective }) => objective),
      grey: results.map(({ metrics }) => metrics.greyness),
    };
  }

  test(
    'volume: the first doubling more than halves the compliance, and the second does not',
    { tags: ['full'] },
    async () => {
      const {
        compliance: [lean, usual, full],
      } = await outcomes('volume');
      expect(usual / lean).toBeLessThan(0.5);
      expect(full / usual).toBeGreaterThan(0.5);
    },
  );

  test('filter: a wider one is greyer and less stiff', { tags: ['full'] }, async () => {
    const { compliance, grey } = await outcomes('filter');
    expect(compliance[2]).toBeGreaterThan(compliance[1]);
    expect(grey[2]).toBeGreaterThan(grey[1]);
  });

  test('penalty: it drives the grey out', { tags: ['full'] }, async () => {
    const { grey } = await outcomes('penalty');
    expect(grey[1]).toBeLessThan(grey[0] / 2);
  });
});

test('the course has every preset once, and leads from each to the next', () => {
  const course = COURSE.flatMap(examplesOf);
  expect(course.toSorted()).toEqual(Object.keys(presets).toSorted());
  for (const chapter of COURSE) expect(examplesOf(chapter)).toContain(chapter.cover);
  expect([undefined, 'mbb', course.at(-1)].map(exampleAfter)).toEqual(['mbb', course[1], 'mbb']);
});
