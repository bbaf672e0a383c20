import { clamp } from '../../core/numbers.ts';
import { sampler, type Field } from '../../mesh/field.ts';
import { cellShape, nodeCount, nodePosition, type Grid } from '../../mesh/grid.ts';
import { distanceToSegment } from '../../mesh/vectors.ts';
import type { ContactDesign } from './schema.ts';

/** The paper's stripe of void. */
const GAP_DENSITY = 1e-5;

/** The χ of a density that is given as 0 or 1: about where single precision loses 1 − ρ. */
const EXTREME = 17;

function levelOf(density: number): number {
  if (density <= 0 || density >= 1) return density <= 0 ? -EXTREME : EXTREME;
  return clamp(Math.log(density / (1 - density)), -40, 40);
}

/** An even density, cut by a gap whose sides are as steep as the edge's width allows. */
export function startingLevel({ domain, initial, interfaceWidth }: ContactDesign): Float64Array {
  const { density, gap } = initial;
  return new Float64Array(nodeCount(domain)).map((_, node) => {
    const place = nodePosition(domain, node);
    const distance = Math.min(...gap.slice(1).map((to, k) => distanceToSegment(place, gap[k], to)));
    const rise = 8 * Math.max(0, distance / interfaceWidth - 1 / 3);
    return Math.min(levelOf(density), levelOf(GAP_DENSITY) + rise);
  });
}

/** From a density on the grid's cells, or on the nodes of any grid. χ is what is interpolated, so gaps stay deep. */
export function levelFrom(domain: Grid, { shape, data }: Field<ArrayLike<number>>): Float64Array {
  const onNodes = shape.join() !== cellShape(domain).join();
  const field = { shape: [1, ...shape].slice(-3), data: Float64Array.from(data, levelOf) };
  const levelAt = sampler(field, [...domain.size, 1], onNodes);
  return new Float64Array(nodeCount(domain)).map((_, node) => {
    const [x, y] = nodePosition(domain, node);
    return levelAt(x, y, 0.5);
  });
}
