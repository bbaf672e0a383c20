// The page decides by the schema, so a key that a problem leaves out still has its control and its items.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { withValue } from '../../src/core/paths.ts';
import { presets } from '../../src/io/presets.ts';
import { itemsOf, kindsOf } from '../../src/methods/items.ts';
import { control, controlsOf } from '../../src/problem/controls.ts';
import { addItem, newEntry } from '../../src/ui/editor/edits.ts';
import { applies, valueOf } from '../../src/ui/panel/sliders.ts';

const words = { label: 'Label', hint: 'Hint.' };

test('an absent choice shows its stated option, a switch is off, and a number needs a switch', () => {
  const controls = controlsOf(
    z.object({
      axes: control(z.array(z.string()).optional(), { ...words, choices: () => ({}), absent: '' }),
      robust: control(z.boolean().optional(), words),
      most: control(z.number().optional(), { ...words, switchesOn: () => 1 }),
      radius: control(z.number().optional(), words),
    }),
  );
  expect(controls.map((each) => valueOf(each, {}))).toEqual(['', false, undefined, undefined]);
  expect(controls.map((each) => applies(each, {}))).toEqual([true, true, true, false]);
  expect(controls.map(({ listed }) => listed)).toEqual([true, false, false, false]);
});

test('a first entry makes its list, and the parents of that', () => {
  const bare = withValue(presets.mbb, ['limits'], undefined);
  const style = kindsOf(bare).find(({ kind }) => kind === 'limits.displacement');
  const at = { point: [3, 4] };
  const added = addItem(bare, style, newEntry(bare, style, at));
  expect(itemsOf(added, style.kind)).toMatchObject([{ at, path: ['limits', 'displacement', 0] }]);
});

test('a method with several physics offers the items of the problem’s own', () => {
  const offered = Object.values(presets)
    .filter(({ method }) => method === 'semdot')
    .map((problem) =>
      kindsOf(problem)
        .flatMap(({ kind, tool }) => (tool ? kind : []))
        .join(),
    );
  expect(new Set(offered)).toEqual(new Set(['supports,loads', 'sources,sinks']));
});
