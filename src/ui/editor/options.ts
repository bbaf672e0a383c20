import { RotateCcw, Trash2 } from 'lucide';
import { hasDepth, itemsOf, kindsOf, type Item } from '../../methods/items.ts';
import type { Problem } from '../../methods/registry.ts';
import { placementOf } from '../../picture/placement.ts';
import { nameOf } from '../../problem/selection.ts';
import { div, element, fill, iconButton, namedGroup, type Child } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll, type Signal } from '../state/signal.ts';
import { createSegments, createSelect, createSlider, showOnSlider } from '../widgets.ts';
import { deleteSelected, selectedItem, turnSelected } from './commands.ts';

/** What a support can hold, by the value of its `fix`. */
export function holdsOf(problem: Problem): Record<string, string> {
  const sets = hasDepth(problem) ? ['xyz', 'xy', 'xz', 'yz', 'x', 'y', 'z'] : ['xy', 'x', 'y'];
  return Object.fromEntries(
    sets.map((axes) => [[...axes].join(), `Holds ${new Intl.ListFormat('en-GB').format(axes)}`]),
  );
}

const SPACE_TIP = 'Click a face of the box, or drag over a patch of it.';
const BAR_TIP = 'Drag over a patch of a face. It goes through the whole box.';

function choiceOf<Choice extends string>(
  name: string,
  signal: Signal<Choice>,
  labels: Record<Choice, string>,
): HTMLElement {
  return createSegments(name, signal, () => Object.entries(labels) as [Choice, string][]);
}

function brushSlider(size: Signal<number>): HTMLElement {
  const slider = createSlider({ min: 0.01, max: 0.15, step: 0.005 }, (value) => size.set(value));
  size.watch((value) => showOnSlider(slider, value));
  return element('label', { class: 'row brush' }, 'Brush size', slider);
}

/** The selected item's quick edits. */
function selectionChip(
  app: App,
  { path, kind, style, force, direction, fix, case: loadCase }: Item,
): HTMLElement {
  const { playground } = app;
  const problem = playground.problem.value;
  const highest = Math.max(...itemsOf(problem, kind).map((load) => load.case ?? 1));
  const numbers = Array.from({ length: Math.min(highest + 1, 20) }, (_, k) => k + 1);
  const cases = Object.fromEntries([...numbers, loadCase].map((k) => [String(k), `Case ${k}`]));
  return namedGroup(
    'Selection',
    'row chip',
    element('strong', {}, nameOf(path)),
    loadCase !== undefined &&
      createSelect('Load case', cases, String(loadCase), (value) =>
        playground.set([...path, 'case'], Number(value)),
      ),
    fix &&
      createSelect('What it holds', holdsOf(problem), fix.toSorted().join(), (value) =>
        playground.set([...path, 'fix'], value.split(',')),
      ),
    (force ?? direction) && iconButton('Turn', RotateCcw, () => turnSelected(app)),
    style.create && iconButton('Delete', Trash2, () => deleteSelected(app)),
  );
}

/** Under the tools: the chosen tool's options, or the selection's. */
export function createToolOptions(app: App): HTMLElement {
  const { playground, display, toolbox } = app;
  const root = div('row options');
  const loadShape = choiceOf('Kind of load', toolbox.loadShape, {
    point: 'Point',
    line: 'Along a line',
  });
  const supportKind = choiceOf('Kind of support', toolbox.supportKind, {
    pin: 'Pin',
    roller: 'Roller',
    clamp: 'Clamp',
  });
  const paintShape = choiceOf('Shape', toolbox.paintShape, {
    brush: 'Brush',
    rectangle: 'Rectangle',
    circle: 'Circle',
  });
  const brush = brushSlider(toolbox.brush);
  const choices: Partial<Record<string, Child>> = { arrow: loadShape, support: supportKind };
  let shown = '';

  watchAll([toolbox.tool, toolbox.paintShape, display.selection, playground.problem], () => {
    brush.hidden = !toolbox.usesBrush || display.spatial;
    const tool = toolbox.tool.value;
    const item = tool === 'move' ? selectedItem(app) : undefined;
    // Rebuilt no more often than it must be, since that takes the focus away.
    const state = JSON.stringify([tool, item?.path, display.spatial]);
    const select = root.querySelector('select');
    if (state === shown && select)
      select.value = item?.fix?.toSorted().join() ?? String(item?.case);
    if (state === shown) return;
    shown = state;
    // The selection's buttons keep to the far side, clear of its handles.
    const { size } = playground.problem.value.domain;
    const onLeft = item !== undefined && placementOf(item.at, size).centre[0] < size[0] / 2;
    root.classList.toggle('far', onLeft);
    const paints = tool === 'solid' || tool === 'void';
    const { tool: own, placement = '' } =
      kindsOf(playground.problem.value).find(({ kind }) => kind === tool) ?? {};
    const spaceTip = paints ? BAR_TIP : own && SPACE_TIP;
    const tip = display.spatial ? spaceTip : own?.tip;
    fill(
      root,
      (!display.spatial || placement === 'support') && (paints ? paintShape : choices[placement]),
      brush,
      item && selectionChip(app, item),
      tip && element('span', { class: 'hint tip' }, tip),
    );
  });
  return root;
}
