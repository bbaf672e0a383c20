import { Plus } from 'lucide';
import { times } from '../../mesh/vectors.ts';
import { itemsOf, kindsOf, type Item } from '../../methods/items.ts';
import type { Problem } from '../../methods/registry.ts';
import type { ItemKind } from '../../problem/items.ts';
import { countOf } from '../../run/describe.ts';
import { button, div, fill, icon, setText } from '../dom.ts';
import { addItem, newEntry } from '../editor/edits.ts';
import type { App } from '../state/app.ts';
import { createFold } from '../widgets.ts';
import type { Part } from './fields.ts';
import { itemForm, reshaped, shapeOf } from './item-form.ts';

/** All that the pointer can place, as a list of exact numbers. */
export function itemList(app: App): Part {
  const { playground } = app;
  const kinds = kindsOf(playground.problem.value).reverse();
  const forms = div('stack');

  function add(kind: ItemKind): void {
    const problem = playground.problem.value;
    const middle = { point: times(problem.domain.size, 0.5) };
    const at = reshaped(problem.domain, middle, kind.placement === 'region' ? 'circle' : 'point');
    playground.edit(addItem(problem, kind, newEntry(problem, kind, at)));
    const index = itemsInOrder(playground.problem.value).findLastIndex(
      (item) => item.style === kind,
    );
    forms.children[index].querySelector('input')?.focus();
  }
  const itemsInOrder = (problem: Problem): Item[] =>
    itemsOf(problem).sort((a, b) => b.style.order - a.style.order);
  const adders = div(
    'row wrap adders',
    ...kinds.map(
      (kind) => kind.create && button({}, () => add(kind), icon(Plus), `Add ${kind.noun}`),
    ),
  );
  const { root, gist } = createFold(
    kinds.find(({ title }) => title)?.title ?? 'Items',
    forms,
    adders,
  );
  let parts: Part[] = [];
  let layout = '';

  function show(problem: Problem): void {
    const counts = kinds.flatMap(({ kind, noun, tool }) =>
      tool ? countOf(itemsOf(problem, kind).length, noun) : [],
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
      items.map((item) => [
        item.kind,
        Object.keys(item),
        shapeOf(item.at),
        item.at.polygon?.length,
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
