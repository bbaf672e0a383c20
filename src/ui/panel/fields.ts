import { messageOf, type Path } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { valueAt } from '../../core/paths.ts';
import { parseNumber } from '../../io/number-text.ts';
import type { Problem } from '../../methods/registry.ts';
import { div, element, setText, uniqueId } from '../dom.ts';

/** Runs an edit, and shows in `fault` why it was refused, if it was. */
export function attempt(fault: HTMLElement, edit: () => void): boolean {
  try {
    edit();
    setText(fault, '');
    return true;
  } catch (error) {
    setText(fault, messageOf(error));
    return false;
  }
}

export function faultLine(): HTMLElement {
  return element('p', { class: 'fault', role: 'alert', id: uniqueId() });
}

/** A field that commits on Enter or on leaving it. Refused text stays, to be mended; Escape drops it. */
export function textField(
  name: string,
  fault: HTMLElement,
  commit: (text: string) => void,
): { input: HTMLInputElement; show(text: string): void } {
  const input = element('input', {
    class: 'value',
    type: 'text',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-label': name,
    'aria-describedby': fault.id,
  });
  let shown = '';
  function restore(): void {
    // The default value tells Ctrl+Z that nothing has been typed since.
    input.value = input.defaultValue = shown;
    input.size = Math.max(2, shown.length - 1);
    if (input.hasAttribute('aria-invalid')) setText(fault, '');
    input.removeAttribute('aria-invalid');
  }
  input.addEventListener('change', () => {
    if (attempt(fault, () => commit(input.value))) restore();
    else input.setAttribute('aria-invalid', 'true');
  });
  input.addEventListener('keydown', ({ key }) => key === 'Escape' && restore());
  return {
    input,
    show(text) {
      if (text === shown) return;
      shown = text;
      restore();
    },
  };
}

/** A part of the panel that follows the problem. */
export interface Part {
  root: HTMLElement;
  show(problem: Problem): void;
}

interface NumberSpec {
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
  const inputs = fields.map(({ input }) => input);
  return {
    root: div('numbers', element('span', {}, label), ...inputs),
    show: (problem) =>
      fields.forEach((field, k) =>
        field.show(formatNumber(Number(valueAt(problem, specs[k].path)), 10)),
      ),
  };
}

/** Several parts as one. */
export function groupParts(root: HTMLElement, parts: Part[]): Part {
  return { root, show: (problem) => parts.forEach((part) => part.show(problem)) };
}
