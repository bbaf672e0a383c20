import { InputError } from '../../core/errors.ts';
import { suggest } from '../../core/suggest.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Control } from '../../problem/controls.ts';
import type { Method } from '../../methods/contract.ts';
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

/** The names in a `controls` key. Throws for one that the method does not have. */
export function parseControls(method: Method<Problem>, text: string | undefined): string[] {
  if (text === undefined) return usualControls(method);
  const known = [...panelControls(method).map(controlName), VIEWS, CUT];
  const names = text.split(/[\s,+]+/).filter((name) => name && name !== 'none');
  const stray = names.find((name) => !known.includes(name));
  if (stray === undefined) return [...new Set(names)];
  throw new InputError(`There is no control "${stray.slice(0, 40)}". ${suggest(stray, known)}`);
}
