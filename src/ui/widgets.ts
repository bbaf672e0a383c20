// The inputs and displays that the panel, the dock and the dialogs share.
import { ChevronDown } from 'lucide';
import { clamp } from '../core/numbers.ts';
import {
  button,
  div,
  element,
  fill,
  icon,
  namedGroup,
  setText,
  type Attributes,
  type Child,
} from './dom.ts';
import { watchAll, type Signal } from './state/signal.ts';

export function createSlider(
  attributes: Attributes,
  moved: (value: number) => void,
): HTMLInputElement {
  const slider = element('input', { type: 'range', ...attributes });
  slider.addEventListener('input', () => moved(slider.valueAsNumber));
  return slider;
}

/** Sets its value, and fills its track that far. */
export function showOnSlider(slider: HTMLInputElement, value: number): void {
  const [min, max] = [slider.min, slider.max].map(Number);
  slider.valueAsNumber = value;
  slider.style.setProperty('--share', String(clamp((value - min) / (max - min) || 0, 0, 1)));
}

export function createSelect(
  name: string,
  options: Record<string, string>,
  chosen: string,
  choose: (value: string) => void,
): HTMLSelectElement {
  const choices = Object.entries(options).map(([value, label]) =>
    element('option', { value }, label),
  );
  const select = element('select', { 'aria-label': name }, ...choices);
  select.value = chosen;
  select.addEventListener('change', () => choose(select.value));
  return select;
}

/** A row of buttons of which one is pressed. Its choices may change with any of the `causes`. */
export function createSegments<Choice extends string>(
  name: string,
  chosen: Signal<Choice>,
  choicesNow: () => [Choice, string][],
  causes: Pick<Signal<unknown>, 'watch'>[] = [],
): HTMLElement {
  const root = namedGroup(name, 'segments');
  let offered = '';
  watchAll([chosen, ...causes], () => {
    const choices = choicesNow();
    if (choices.join() !== offered)
      fill(root, ...choices.map(([choice, label]) => button({}, () => chosen.set(choice), label)));
    offered = choices.join();
    root.hidden = choices.length === 0;
    choices.forEach(([choice], k) =>
      root.children[k].setAttribute('aria-pressed', String(choice === chosen.value)),
    );
  });
  return root;
}

/** `gist` is the line that stands for the contents. */
export function createFold(
  title: string,
  ...content: Child[]
): { root: HTMLDetailsElement; gist: HTMLElement } {
  const gist = element('span', { class: 'gist' });
  const summary = element('summary', {}, element('span', {}, title), gist, icon(ChevronDown));
  const body = div('fold-body', ...content);
  return { root: element('details', { class: 'fold' }, summary, body), gist };
}

/** A row of named numbers. */
export function createReadouts(count: number): {
  root: HTMLElement;
  show(...entries: string[][]): void;
} {
  const pairs = Array.from({ length: count }, () => [element('dt'), element('dd')]);
  return {
    root: element('dl', { class: 'readouts' }, ...pairs.map((pair) => element('div', {}, ...pair))),
    show: (...entries) =>
      pairs.forEach((pair, k) =>
        pair.forEach((node, part) => setText(node, entries.at(k)?.[part] ?? '')),
      ),
  };
}
