import { InputError } from '../../core/errors.ts';
import { suggest } from '../../core/suggest.ts';
import type { Link } from '../../io/link.ts';
import type { Method } from '../../methods/contract.ts';
import { methodNamed, viewsOf, type Problem } from '../../methods/registry.ts';
import type { Control } from '../../problem/controls.ts';
import { panelControls } from '../panel/sliders.ts';

/** In `controls`, the switch between views. */
export const VIEWS = 'views';

/** In `controls`, the threshold and the section of a 3D design. */
export const CUT = 'cut';

export const controlName = ({ path }: Control): string => path.join('.');

/** The design's own controls, as the page has them in sight. */
export function usualControls(method: Method<Problem>): string[] {
  return panelControls(method)
    .filter(({ group, kind }) => !group && kind !== 'resolution')
    .map(controlName);
}

function requireKnown(noun: string, name: string, known: string[]): void {
  if (known.includes(name)) return;
  throw new InputError(`There is no ${noun} "${name.slice(0, 40)}". ${suggest(name, known)}`);
}

/** The names in a `controls` key. Throws for one that the method does not have. */
export function parseControls(method: Method<Problem>, text: string | undefined): string[] {
  if (text === undefined) return usualControls(method);
  const known = [...panelControls(method).map(controlName), VIEWS, CUT];
  const names = text.split(/[\s,+]+/).filter((name) => name && name !== 'none');
  for (const name of names) requireKnown('control', name, known);
  return [...new Set(names)];
}

/** Throws if a link asks for a way of showing its problem that does not exist. */
export function checkDisplay({ problem, view, theme, controls }: Link): void {
  const views = viewsOf(problem).map(({ id }) => id);
  if (view) requireKnown('view', view, views);
  if (theme) requireKnown('theme', theme, ['auto', 'light', 'dark']);
  parseControls(methodNamed(problem.method), controls);
}
