import { clamp, largestSize } from '../../core/numbers.ts';
import { nodePosition } from '../../mesh/grid.ts';
import type { BoundaryPoint } from './boundary.ts';
import type { Site } from './site.ts';

/** The area changes by at most this share of what the move limit would allow. */
const AREA_PACE = 0.3;

/** How far a point may go towards a node that it must not pass. */
function room({ domain }: Site, { x, y }: BoundaryPoint, node: number, barred: boolean): number {
  if (!barred) return Infinity;
  const [nodeX, nodeY] = nodePosition(domain, node);
  return Math.hypot(x - nodeX, y - nodeY);
}

/**
 * The sub-problem of Eqs. 23 and 24. The step is z = −λ_f s − λ_g, clipped to the move limit m and to the
 * design domain. The linearized objective falls as both multipliers grow together, so λ_g takes its
 * bound, m. Then λ_f follows from the linearized area, Σ l z = ΔA, by bisection.
 */
export function boundaryStep(
  site: Site,
  points: BoundaryPoint[],
  sensitivities: Float64Array,
  areaToGain: number,
  move: number,
): Float64Array {
  // Along passive solid, the void node is held from both sides.
  const held = ({ voidNode }: BoundaryPoint): boolean => site.floor[voidNode] > -Infinity;
  const least = points.map((point) =>
    held(point)
      ? 0
      : -Math.min(move, room(site, point, point.solidNode, site.floor[point.solidNode] > 0)),
  );
  const most = points.map((point) =>
    Math.min(move, room(site, point, point.voidNode, site.ceiling[point.voidNode] < 0)),
  );
  const step = new Float64Array(points.length);
  function areaAt(multiplier: number): number {
    let area = 0;
    for (let j = 0; j < step.length; j++) {
      step[j] = clamp(-multiplier * sensitivities[j] - move, least[j], most[j]);
      area += points[j].length * step[j];
    }
    return area;
  }
  const reach = (limits: number[]): number =>
    AREA_PACE * limits.reduce((sum, limit, j) => sum + limit * points[j].length, 0);
  const wanted = clamp(areaToGain, reach(least), reach(most));

  const largest = largestSize(sensitivities) || 1;
  let [low, high] = [(1e-3 * move) / largest, (1e12 * move) / largest];
  for (let round = 0; round < 26; round++) {
    const middle = low * Math.sqrt(high / low);
    if (areaAt(middle) < wanted) low = middle;
    else high = middle;
  }
  areaAt(low);
  return step;
}
