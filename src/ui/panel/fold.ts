import { ChevronDown } from 'lucide';
import { element, icon, type Child } from '../dom.ts';

export interface Fold {
  root: HTMLDetailsElement;
  /** The line that stands for the contents. */
  gist: HTMLElement;
}

export function createFold(title: string, gistText: string, ...content: Child[]): Fold {
  const gist = element('span', { class: 'gist' }, gistText);
  const summary = element('summary', {}, element('span', {}, title), gist, icon(ChevronDown));
  const body = element('div', { class: 'fold-body' }, ...content);
  return { root: element('details', { class: 'fold' }, summary, body), gist };
}
