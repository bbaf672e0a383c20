import { Plus } from 'lucide';
import { times } from '../../mesh/vectors.ts';
import type { Problem } from '../../methods/registry.ts';
import { entriesOf, hasKind, itemsOf, ITEM_KINDS, type ItemKind } from '../../methods/items.ts';
import { countOf } from '../../run/describe.ts';
import { button, element, fill, icon, setText } from '../dom.ts';
import { addItem } from '../editor/edits.ts';
import { newEntry } from '../editor/new-items.ts';
import type { App } from '../state/app.ts';
import type { Part } from './control.ts';
import { createFold } from './fold.ts';
import { itemForm, reshaped, shapeOf } from './item-form.ts';

const NOUNS: Partial<Record<ItemKind, string>> = {
  loads: 'load',
  supports: 'support',
  springs: 'spring',
  masses: 'mass',
  gauges: 'deflection limit',
  sources: 'source',
  sinks: 'sink',
  charges: 'charge',
  grounds: 'ground',
  pressures: 'pressure',
  vents: 'vent',
  inlets: 'inlet',
  outlets: 'outlet',
  keep: 'region',
};

const TITLES: Partial<Record<ItemKind, string>> = {
  pusher: 'Pusher and supports',
  inputs: 'Ports and supports',
  loads: 'Loads and supports',
  supports: 'Pressures and supports',
  sinks: 'Sources and sinks',
  inlets: 'Inlets and outlets',
};

/** All that the pointer can place, as a list of exact numbers. */
export function itemList(app: App): Part {
  const { playground } = app;
  const order = ITEM_KINDS.toReversed();
  const kinds = order.filter((kind) => hasKind(playground.problem.value, kind) && kind in NOUNS);
  const forms = element('div', { class: 'stack' });

  function add(kind: ItemKind): void {
    const problem = playground.problem.value;
    const at = reshaped(
      problem.domain,
      { point: times(problem.domain.size, 0.5) },
      kind === 'keep' ? 'circle' : 'point',
    );
    playground.edit(addItem(problem, kind, newEntry(problem, kind, at)));
    const index = itemsInOrder(playground.problem.value).findLastIndex(
      (item) => item.kind === kind,
    );
    forms.children[index].querySelector('input')?.focus();
  }
  const itemsInOrder = (problem: Problem): ReturnType<typeof itemsOf> =>
    itemsOf(problem).sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
  const adders = element(
    'div',
    { class: 'row wrap adders' },
    ...kinds.map((kind) => button({}, () => add(kind), icon(Plus), `Add ${NOUNS[kind]}`)),
  );
  const { root, gist } = createFold(
    TITLES[order.find((kind) => kind in playground.problem.value && kind in TITLES) ?? 'keep'] ??
      'Regions',
    '',
    forms,
    adders,
  );
  let parts: Part[] = [];
  let layout = '';

  function show(problem: Problem): void {
    const counted = kinds.filter((kind) => !['keep', 'springs', 'masses', 'gauges'].includes(kind));
    const counts = counted.map((kind) =>
      countOf(entriesOf(problem, kind).length, NOUNS[kind] ?? ''),
    );
    // The line has room for two kinds.
    setText(
      gist,
      counts.length > 2 ? countOf(itemsOf(problem).length, 'item') : counts.join(' · '),
    );
    if (!root.open) return;
    const items = itemsInOrder(problem);
    const now = JSON.stringify([
      problem.units,
      items.map(({ kind, at, speed, inflow }) => [
        kind,
        shapeOf(at),
        at.polygon?.length,
        !speed,
        inflow === undefined,
      ]),
    ]);
    if (now !== layout) {
      // The focus goes to the same control of the new list, or failing that stays near.
      const focused = forms.contains(document.activeElement)
        ? document.activeElement?.ariaLabel
        : undefined;
      parts = items.map((item) => itemForm(app, item));
      fill(forms, ...parts.map((part) => part.root));
      const controls = [...root.querySelectorAll<HTMLElement>('input, select, button')];
      if (focused)
        (controls.find(({ ariaLabel }) => ariaLabel === focused) ?? controls.at(-1))?.focus();
      layout = now;
    }
    for (const part of parts) part.show(problem);
  }
  root.addEventListener('toggle', () => show(playground.problem.value));
  return { root, show };
}
