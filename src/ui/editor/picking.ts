import type { Vector } from '../../mesh/grid.ts';
import { selectCells } from '../../mesh/regions.ts';
import { distance } from '../../mesh/vectors.ts';
import { toDomain, toPicture, type Camera } from '../../picture/camera.ts';
import type { ItemSymbol, Look } from '../../picture/look.ts';
import { distanceToMark } from '../../picture/marks.ts';
import type { MirrorLine } from '../../picture/mirror.ts';
import type { Handle } from './handles.ts';

/** The editable design, as it was last drawn. */
export interface Editable {
  look: Look;
  camera: Camera;
  symbols: ItemSymbol[];
  handles: Handle[];
  /** Those that are shown. */
  mirrors: MirrorLine[];
}

export interface Pointer {
  /** In the picture. */
  at: Vector;
  /** How far it may miss, in pixels: a finger is wider than a mouse. */
  reach: number;
  /** The keyboard's pointer has no cursor of the system's, so the viewport draws one. */
  byKeys?: boolean;
}

const HAIRLINE = 0.42;

export function pickHandle({ handles }: Editable, { at, reach }: Pointer): Handle | undefined {
  return handles.findLast((handle) => distance(handle.at, at) <= reach + 4);
}

/** The nearest symbol within reach. Of two that are about as near, the one drawn on top. */
export function pickSymbol({ symbols }: Editable, { at, reach }: Pointer): ItemSymbol | undefined {
  let best: ItemSymbol | undefined;
  let least = reach;
  for (const symbol of symbols) {
    const toGrip = symbol.grip ? distance(symbol.grip, at) - 8 : Infinity;
    // Hairlines only shade a face, over which a drag should turn the box.
    const gap = symbol.marks
      .filter(({ radius }) => radius >= HAIRLINE)
      .reduce((nearest, mark) => Math.min(nearest, distanceToMark(mark, at)), toGrip);
    if (gap <= Math.min(reach, least + 3)) [best, least] = [symbol, Math.max(0, gap)];
  }
  return best;
}

export function isOverSymbol(editable: Editable, pointer: Pointer): boolean {
  return (pickHandle(editable, pointer) ?? pickSymbol(editable, pointer)) !== undefined;
}

/** A kept shape under the pointer. Paint and formulas cannot be picked up. */
export function pickPassive(
  { look, camera, symbols }: Editable,
  { at }: Pointer,
): ItemSymbol | undefined {
  if (look.body) return undefined;
  const { domain } = look.problem;
  const cell = selectCells(domain, { point: toDomain(camera, at) }).at(0);
  if (cell === undefined) return undefined;
  return symbols.findLast(
    ({ item }) =>
      item.kind === 'keep' &&
      !(item.at.mask ?? item.at.formula) &&
      selectCells(domain, item.at).includes(cell),
  );
}

/** For a pointer on a mirror image, the reflection that takes the picture to the original. */
export function foldFor(editable: Editable, pointer: Pointer): (at: Vector) => Vector {
  const { camera, mirrors } = editable;
  const point = toDomain(camera, pointer.at);
  const crossed = isOverSymbol(editable, pointer)
    ? []
    : mirrors.filter(({ axis, value }) => (value === 0 ? point[axis] < 0 : point[axis] > value));
  return (at) =>
    crossed.reduce(
      (image, { axis, value }) =>
        image.with(axis, 2 * toPicture(camera, [value, value])[axis] - image[axis]),
      at,
    );
}

export function folded(editable: Editable, pointer: Pointer): Pointer {
  return { ...pointer, at: foldFor(editable, pointer)(pointer.at) };
}
