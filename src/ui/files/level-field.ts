import { InputError } from '../../core/errors.ts';
import { parseNumber } from '../../io/number-text.ts';
import { element } from '../dom.ts';
import { textField } from '../panel/number-field.ts';
import type { Display } from '../state/display.ts';

export function parseLevel(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const level = parseNumber(text);
  if (level > 0 && level < 1) return level;
  throw new InputError('The level must lie between 0 and 1. Leave it empty to keep the volume.');
}

/**
 * The density at which the viewport and the files are cut. While it is empty it shows the usual one,
 * which a design that is not cut at all does not have.
 */
export function levelField(
  { cut }: Display,
  fault: HTMLElement,
  usual: Promise<number | undefined>,
): { root: HTMLElement; input: HTMLInputElement } {
  const { input, show } = textField('Cut at a density of', fault, (text) => {
    cut.set({ ...cut.value, level: parseLevel(text) });
    show(String(cut.value.level ?? ''));
  });
  show(String(cut.value.level ?? ''));
  Object.assign(input, { placeholder: 'auto', inputMode: 'decimal' });
  input.style.width = '8em';
  const root = element('label', { class: 'row' }, 'Cut at a density of', input);
  usual.then(
    (level) => {
      input.placeholder = `${level}, auto`;
      root.hidden = level === undefined;
    },
    // The export itself says what is wrong.
    () => undefined,
  );
  return { root, input };
}
