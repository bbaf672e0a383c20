// The level set, as fields to draw and to export.
import { clamp } from '../../core/numbers.ts';
import { refinedFromNodes, type Field } from '../../mesh/field.ts';
import { isSpatial, nodeShape, type Grid } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';

/** In the plane, the level set's zero is drawn, as one half of the field `outline`. */
export function boundaryFields(
  domain: Grid,
  shares: Field,
  levelSet: Float64Array,
): Frame['fields'] {
  const shape = nodeShape(domain);
  const outline = (): Field => {
    if (isSpatial(domain)) return shares;
    const data = levelSet.map((height) => clamp(0.5 + 1.5 * height, 0, 1));
    return refinedFromNodes({ shape, data }, data.length > 20_000 ? 2 : 3);
  };
  return { levelSet: () => ({ shape, data: levelSet }), outline };
}
