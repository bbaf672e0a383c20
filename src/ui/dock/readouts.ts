import { element, setText } from '../dom.ts';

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
