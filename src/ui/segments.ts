import { button, element } from './dom.ts';

export interface Segments {
  root: HTMLElement;
  show(chosen: string): void;
}

/** A row of buttons of which one is pressed. */
export function createSegments<Choice extends string>(
  name: string,
  choices: [Choice, string][],
  choose: (choice: Choice) => void,
): Segments {
  const buttons = choices.map(([choice, label]) => button({}, () => choose(choice), label));
  return {
    root: element('div', { class: 'segments', role: 'group', 'aria-label': name }, ...buttons),
    show: (chosen) =>
      buttons.forEach((each, k) =>
        each.setAttribute('aria-pressed', String(choices[k][0] === chosen)),
      ),
  };
}
