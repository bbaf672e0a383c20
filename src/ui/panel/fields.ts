import type { Path } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { valueAt } from '../../core/paths.ts';
import { parseNumber } from '../../io/number-text.ts';
import type { Problem } from '../../methods/registry.ts';
import { element } from '../dom.ts';
import type { Part } from './control.ts';
import { textField } from './number-field.ts';

export interface NumberSpec {
  /** For screen readers, in full. */
  name: string;
  path: Path;
  commit(value: number): void;
}

/** A labelled row of exact numbers. */
export function numberRow(label: string, fault: HTMLElement, specs: NumberSpec[]): Part {
  const fields = specs.map(({ name, commit }) =>
    textField(name, fault, (text) => commit(parseNumber(text))),
  );
  return {
    root: element(
      'div',
      { class: 'numbers' },
      element('span', {}, label),
      ...fields.map(({ input }) => input),
    ),
    show: (problem: Problem) =>
      fields.forEach((field, k) =>
        field.show(formatNumber(Number(valueAt(problem, specs[k].path)), 10)),
      ),
  };
}

/** Several parts as one. */
export function groupParts(root: HTMLElement, parts: Part[]): Part {
  return { root, show: (problem) => parts.forEach((part) => part.show(problem)) };
}
