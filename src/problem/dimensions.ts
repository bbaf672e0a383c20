// Whether the parts of a problem agree on being in 2D or in 3D.
import type { z } from 'zod';
import type { Path } from '../core/errors.ts';
import { isRecord } from '../core/paths.ts';
import { cellSize, isSpatial } from '../mesh/grid.ts';
import type { Scene } from './scene.ts';
import { complain } from './values.ts';

/** Keys that hold a vector with a number for each axis. In 3D, a flat circle or polygon runs through all of z. */
const VECTOR_KEYS = ['point', 'box', 'force', 'direction', 'stiffness', 'size'];

export function checkDimensions(problem: Scene, context: z.RefinementCtx): void {
  const dimensions = problem.domain.cells.length;
  const disagree = (path: Path, fault: string): void =>
    complain(
      context,
      path,
      `${fault}, but domain.cells makes the problem ${dimensions}D. Make them agree.`,
    );

  function visit(value: unknown, path: Path, key: string): void {
    if (!isRecord(value) || key === 'data') return;
    if (!Array.isArray(value))
      return Object.keys(value).forEach((name) => visit(value[name], [...path, name], name));
    if (value.some(isRecord))
      return value.forEach((entry, index) => visit(entry, [...path, index], key));
    if (key === 'fix' || key === 'symmetry')
      return dimensions === 2 && value.includes('z') ? disagree(path, 'holds z') : undefined;
    if (value.length > dimensions || (VECTOR_KEYS.includes(key) && value.length < dimensions))
      disagree(path, `has ${value.length} numbers`);
  }
  visit(problem, [], '');
}

export const isPlane = ({ domain }: Scene): boolean => !isSpatial(domain);

/** What a cell's integrals are multiplied by: a plate's thickness, and nothing in 3D. */
export function thicknessOf({ domain }: Scene): number {
  return isSpatial(domain) ? 1 : domain.thickness;
}

/** The length that a cell's stiffness is proportional to. */
export function stiffnessLength({ domain }: Scene): number {
  return isSpatial(domain) ? cellSize(domain)[0] : domain.thickness;
}

/** `checkDimensions` for a method that has no 3D. */
export function checkPlane(problem: Scene, context: z.RefinementCtx): void {
  if (isPlane(problem)) return checkDimensions(problem, context);
  complain(context, 'domain.cells', 'must be two numbers: this method works in the plane.');
}
