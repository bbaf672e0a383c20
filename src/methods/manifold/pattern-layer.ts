import type { Layer } from '../../views/presentation.ts';

/** The field `pattern` on triangles in space. Its edge is where the field `filtered` passes one half. */
export interface PatternStyle {
  /** What it and its ground look like. A liquid sinks by the field `sag`. */
  finish?: 'liquid' | 'copper' | 'gold';
  /** The field `section` is drawn too: through the surface, or as the face of a solid that is cut open. */
  section?: 'through' | 'open';
}

export function patternLayers(
  style: PatternStyle,
  ...meshFields: string[]
): (Layer & PatternStyle)[] {
  const fields = ['nodes', 'cells', 'pattern', 'filtered', 'pins'];
  if (style.finish === 'liquid') fields.push('sag');
  if (style.section) fields.push('section');
  return [{ ...style, kind: 'pattern', fields, meshFields }];
}
