import type { Scene } from './scene.ts';

/** The problem's label for a quantity, after a space, or nothing. */
export function unitLabel(
  { units }: Scene,
  quantity?: 'length' | 'force' | 'stress' | 'power' | 'temperature',
): string {
  const label = typeof units === 'object' && quantity ? units[quantity] : undefined;
  return label ? ` ${label}` : '';
}

const LENGTHS = ['mm', 'cm', 'm', 'in'] as const;

/** The unit of length, if the problem's labels name one that drawings know. */
export function lengthUnit({ units }: Scene): (typeof LENGTHS)[number] | undefined {
  const words = (typeof units === 'string' ? units : (units?.length ?? '')).split(/[\s,;]+/);
  return words[0] === 'SI' ? 'm' : LENGTHS.find((unit) => unit === words[0]);
}
