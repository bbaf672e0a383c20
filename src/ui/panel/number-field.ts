import { messageOf } from '../../core/errors.ts';
import { element, setText, uniqueId } from '../dom.ts';

/** Takes `0.4`, `0,4`, `40%` and `2.1e5`. */
export function parseNumber(text: string): number {
  const typed = text.trim().replace('−', '-');
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+$/.test(typed)) {
    throw new Error(
      `"${typed}" could be thousands or a decimal. Leave the comma out, or use a point.`,
    );
  }
  const [, digits, percent] =
    /^([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*(%?)$/i.exec(typed) ?? [];
  if (digits === undefined)
    throw new Error(`"${typed}" is not a number. Type one such as 0.4 or 2.1e5.`);
  return Number(digits.replace(',', '.')) / (percent ? 100 : 1);
}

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

export interface TextField {
  input: HTMLInputElement;
  show(text: string): void;
}

/** A field that commits on Enter or on leaving it. Refused text stays, to be mended; Escape drops it. */
export function textField(
  name: string,
  fault: HTMLElement,
  commit: (text: string) => void,
): TextField {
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
    input.value = shown;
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
