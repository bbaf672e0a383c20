import { messageOf } from '../../core/errors.ts';
import { element, setText, uniqueId } from '../dom.ts';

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
