// The level set, as fields to draw and to export.
import { clamp } from '../../core/numbers.ts';
import type { Regularization } from '../../density/regularization.ts';
import { refinedFromNodes, resample, type Field } from '../../mesh/field.ts';
import { cellShape, isSpatial, nodeShape, type Grid } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import type { SemdotProblem } from './schema.ts';
import { smoothEdges } from './smooth-edges.ts';

/** So steep that the threshold leaves just the design's volume above it. */
const FINAL_BETA = 100;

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

/** Of a design that comes without its threshold. */
export function levelSetOf(
  { domain, intervals, material }: SemdotProblem,
  regularization: Regularization,
  design: Field<ArrayLike<number>>,
): Float64Array {
  const filtered = regularization.densityMap()(resample(design, cellShape(domain)));
  return smoothEdges(domain, intervals, material.voidRatio)(filtered.value, FINAL_BETA).levelSet;
}
