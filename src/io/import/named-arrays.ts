// A file of several variables, of which one is the density.
import { InputError } from '../../core/errors.ts';
import type { Field } from '../../mesh/field.ts';

export interface NamedArray {
  name: string;
  /** Throws an `InputError` unless it is a field of densities. */
  read(): Field;
}

/** What teaching programs call the density, the physical one first. */
const USUAL_NAMES = ['xphys', 'density', 'rho', 'x'];

function readsWell(array: NamedArray): boolean {
  try {
    return array.read().data.length > 1;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The only array, the one with a usual name, or the only one that could be densities. */
export function densityAmong(arrays: NamedArray[]): { field: Field; note?: string } {
  if (arrays.length === 1) return { field: arrays[0].read() };
  if (arrays.length === 0)
    throw new InputError('The file holds no array of numbers. Save the density field in it.');
  const named = USUAL_NAMES.flatMap((usual) =>
    arrays.filter(({ name }) => name.toLowerCase() === usual),
  );
  const chosen = named.length > 0 ? named.slice(0, 1) : arrays.filter(readsWell);
  if (chosen.length === 1) {
    const note = `Of the file’s ${arrays.length} arrays, "${chosen[0].name}" is taken as the density.`;
    return { field: chosen[0].read(), note };
  }
  const names = (chosen.length > 0 ? chosen : arrays).map(({ name }) => name.slice(0, 20));
  throw new InputError(
    `${chosen.length > 0 ? 'Several arrays could be the density' : 'No array holds values from 0 to 1'}: ` +
      `${names.slice(0, 6).join(', ')}${names.length > 6 ? ', …' : ''}. Save the field alone, or name it xPhys.`,
  );
}
