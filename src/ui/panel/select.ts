import { element } from '../dom.ts';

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
