// The airfoil at rest, as a bent grid: x runs along the chord, and y from the lower skin to the upper.
import { clamp } from '../../core/numbers.ts';
import type { Chart } from '../../geometry/chart.ts';
import type { WingProblem } from './schema.ts';

/** The nose is this share of the chord. It gets an eighth of the columns, which crowd towards its tip. */
const NOSE = 0.05;

/** Half the thickness of a four-digit NACA section with a closed trailing edge, over its greatest thickness. */
export function halfThickness(x: number): number {
  return 5 * (0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
}

/** Straight between these knots. */
function through(from: number[], to: number[], value: number): number {
  const k = clamp(
    from.findLastIndex((knot) => knot <= value),
    0,
    from.length - 2,
  );
  return to[k] + ((to[k + 1] - to[k]) * (value - from[k])) / (from[k + 1] - from[k]);
}

/** The chord is the domain's width, and the thickest part lies at half its height. The outer rows are the skin. */
export function sectionChart({
  domain: { cells, size },
  wing,
}: Pick<WingProblem, 'domain' | 'wing'>): Chart {
  const [[columns, rows], [chord, height]] = [cells, size];
  const knee = Math.max(1, Math.round(columns / 8)) / columns;
  const [even, layered] = [1 / rows, wing.skin].map((skin) => [0, skin, 1 - skin, 1]);
  const slope = Math.tan((Math.PI * wing.incidence) / 180);
  const camber = (x: number): number => x * (wing.reflex * (1 - x) * (1 - 2 * x) - slope);
  const middle = (x: number): number => height / 2 + chord * (camber(x) - camber(0.3));
  const depth = (x: number): number => 2 * chord * wing.thickness * Math.max(0, halfThickness(x));
  return {
    cells,
    forward([along, up]) {
      const x = along < knee ? NOSE * (along / knee) ** 2 : through([knee, 1], [NOSE, 1], along);
      return [chord * x, middle(x) + depth(x) * (through(even, layered, up) - 0.5)];
    },
    inverse(point) {
      const x = clamp(point[0] / chord, 0, 1);
      const share = clamp(0.5 + ((point[1] - middle(x)) / depth(x) || 0), 0, 1);
      return [
        x < NOSE ? knee * Math.sqrt(x / NOSE) : through([NOSE, 1], [knee, 1], x),
        through(layered, even, share),
      ];
    },
  };
}
