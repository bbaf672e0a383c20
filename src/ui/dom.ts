import { createElement, X, type IconNode } from 'lucide';

export type Child = Node | string | false | undefined;

export type Attributes = Record<string, string | number | boolean | undefined>;

/** Strings become text nodes, so a user's words are never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      node.setAttribute(name, value === true ? '' : String(value));
  }
  fill(node, ...children);
  return node;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function div(classes: string, ...children: Child[]): HTMLElement {
  return element('div', { class: classes }, ...children);
}

/** Controls that a screen reader announces under one name. */
export function namedGroup(name: string, classes: string, ...children: Child[]): HTMLElement {
  return element('div', { class: classes, role: 'group', 'aria-label': name }, ...children);
}

/** A line of small print. */
export function hintLine(...children: Child[]): HTMLElement {
  return element('p', { class: 'hint' }, ...children);
}

export function button(
  attributes: Attributes,
  act: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const node = element('button', { type: 'button', ...attributes }, ...children);
  node.addEventListener('click', act);
  return node;
}

export function icon(shape: IconNode): SVGElement {
  return createElement(shape, { class: 'icon', 'aria-hidden': 'true' });
}

/** Leaves unchanged text alone, so that it is neither laid out nor announced again. */
export function setText(node: Element, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

let idCount = 0;

export function uniqueId(): string {
  return `topoplay-${++idCount}`;
}

/** A button that shows only an icon. */
export function iconButton(name: string, shape: IconNode, act: () => void): HTMLButtonElement {
  return button({ class: 'square', 'aria-label': name, title: name }, act, icon(shape));
}

export function closeButton(name: string, close: () => void): HTMLButtonElement {
  return button({ class: 'quiet square', 'aria-label': name }, close, icon(X));
}

/** A large button with a name and a line of explanation. */
export function card(
  name: string,
  text: Child,
  act: () => void,
  picture?: Child,
): HTMLButtonElement {
  return button(
    { class: 'card' },
    act,
    picture,
    element('strong', {}, name),
    element('span', {}, text),
  );
}

export function checkbox(
  label: string,
  checked: boolean,
  changed: () => void,
): { root: HTMLElement; input: HTMLInputElement } {
  const input = element('input', { type: 'checkbox', checked });
  input.addEventListener('change', changed);
  return { root: element('label', { class: 'check' }, input, label), input };
}

/** Calls back at a press, and at each move while it lasts. */
export function onDrag(target: HTMLElement, follow: (event: PointerEvent) => void): void {
  target.addEventListener('pointerdown', (event) => {
    target.setPointerCapture(event.pointerId);
    follow(event);
  });
  target.addEventListener('pointermove', (event) => {
    if (target.hasPointerCapture(event.pointerId)) follow(event);
  });
}
