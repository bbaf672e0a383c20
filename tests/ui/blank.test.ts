import { expect, test } from 'vitest';
import { valueAt } from '../../src/core/paths.ts';
import { presets } from '../../src/io/presets.ts';
import { parseProblem } from '../../src/io/problem-file.ts';
import { cellCount } from '../../src/mesh/grid.ts';
import { isDesign, loadEngine, methodNamed } from '../../src/methods/registry.ts';
import { controlsOf } from '../../src/problem/controls.ts';
import { itemsOf, kindsOf } from '../../src/methods/items.ts';
import { Run } from '../../src/run/run.ts';
import { blankOf } from '../../src/ui/editor/blank.ts';
import { isSamePlace } from '../../src/ui/editor/edits.ts';

test('a blank after a problem under limits is a plain stiffness problem', () => {
  const at = { point: [30, 5] };
  const common = { domain: { cells: [30, 10] }, material: { young: 70 }, filter: { radius: 2 } };
  const blank = blankOf(
    parseProblem({
      ...common,
      loads: [{ at, force: [0, -1] }],
      masses: [{ at, mass: 1 }],
      minimize: 'volume',
      limits: { stress: 3, displacement: [{ at, direction: [0, -1], max: 5 }] },
      gravity: 1,
      overhang: 'up',
      symmetry: ['x'],
      stop: { maxIterations: 3 },
    }),
  );
  expect(blank).toEqual({
    ...parseProblem(common),
    title: 'Blank domain',
    description: blank.description,
  });
});

const designs = Object.keys(presets).filter((name) => isDesign(presets[name]));

test('a blank after any preset is empty, and asks for nothing', { tags: ['slow'] }, () => {
  for (const name of designs) {
    const blank = blankOf(presets[name]);
    const isPortSpring = ({ kind, at }) => kind === 'springs' && isSamePlace({ at }, blank.output);
    const items = itemsOf(blank).filter((item) => item.style.create && !isPortSpring(item));
    const demands = controlsOf(methodNamed(blank.method).schema)
      .filter(({ group }) => group === 'Limits and making')
      .flatMap(({ path, summary }) => summary?.(String(valueAt(blank, path))) ?? []);
    expect([name, items, demands]).toEqual([name, [], []]);
  }
});

/** The smallest preset for each method and set of items. */
const kinds = new Map(
  designs
    // A shell's first iteration takes several seconds.
    .filter((name) => presets[name].element !== 'shell')
    .toSorted((a, b) => cellCount(presets[b].domain) - cellCount(presets[a].domain))
    .map((name) => [presets[name].method + Object.keys(blankOf(presets[name])).join(), name]),
);

test.for([...kinds.values()])(
  'a blank after %s runs once it is held and loaded',
  { tags: ['full'] },
  async (name) => {
    const [preset, blank] = [presets[name], blankOf(presets[name])];
    const items = kindsOf(preset).flatMap(({ kind }) =>
      preset[kind] ? [[kind, preset[kind]]] : [],
    );
    const [width, height] = blank.domain.size;
    const load = { at: { point: [0.6 * width, height / 2] }, force: [0, -1] };
    // Some presets are loaded by their own weight, by a mass or by the air.
    const loads = blank.loads && !preset.loads?.length && !preset.pressures && { loads: [load] };
    await loadEngine(blank.method);
    const run = new Run(parseProblem({ ...blank, ...Object.fromEntries(items), ...loads }));
    expect(run.step()?.objective).toSatisfy(Number.isFinite);
    run.close();
  },
);
