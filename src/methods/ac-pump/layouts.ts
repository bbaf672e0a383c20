// The thesis's design problems of sizes and coatings (its sections 5.1 to 5.3).
import { dot } from '../../core/numbers.ts';
import { FIRST, ratesOf, SECOND, type ElectrodeArray, type Layout } from './array.ts';
import { freeShape } from './outline.ts';
import type { PumpProblem } from './schema.ts';
import { crowded, terracedArray } from './terraces.ts';

type Sizes = PumpProblem['sizes'] & { coating: number };

/** No width or gap may be finer than the unit of length. Heights are easier to control. */
const BOUNDS: Record<keyof Sizes, [number, number]> = {
  width: [1, 20],
  gap: [1, 20],
  secondWidth: [1, 20],
  secondGap: [1, 20],
  rise: [0.1, 3],
  depth: [0.1, 3],
  coating: [0.01, 1],
};

/** A few named numbers, which stretch one mesh. */
function sized(
  problem: PumpProblem,
  names: (keyof Sizes)[],
  arrayOf: (sizes: Sizes) => ElectrodeArray,
): Layout {
  const given = { ...problem.sizes, coating: problem.coating };
  const build = (values: number[]): ElectrodeArray =>
    arrayOf({ ...given, ...Object.fromEntries(names.map((name, k) => [name, values[k]])) });
  function geometry(values: number[]): Float64Array {
    const { mesh, period, coating } = build(values);
    return Float64Array.from([...mesh.points, period, ...coating.values]);
  }
  return {
    variables: names.map((name) => {
      const [lower, upper] = BOUNDS[name];
      return { name, start: given[name], lower, upper, logarithmic: true };
    }),
    build,
    pullback(values, _, sensitivity) {
      const { period, coating } = sensitivity;
      const derivatives = Float64Array.from([...sensitivity.points(), period, ...coating]);
      return ratesOf(geometry, values).map((rates) => dot(rates, derivatives));
    },
  };
}

function planar(problem: PumpProblem): Layout {
  return sized(problem, ['width', 'secondWidth', 'secondGap'], (sizes) => {
    const parts = [
      { width: sizes.width, metal: FIRST },
      { width: sizes.gap },
      { width: sizes.secondWidth, metal: SECOND },
    ];
    return terracedArray({ width: sizes.secondGap }, parts, problem.domain.cells, problem.height);
  });
}

/** The capacitance at each node of the electrode is a variable, as a density would be. */
function graded({ sizes: { width, gap }, domain, height }: PumpProblem): Layout {
  const cells = [2 * domain.cells[0], domain.cells[1]];
  const array = terracedArray({ width: gap }, [{ width, metal: FIRST }], cells, height);
  const places = crowded(gap / 2, gap / 2 + width, cells[0]);
  const indexAt = ([x]: number[]): number => places.findIndex((place) => place > x - 1e-9);
  const [lower, upper] = BOUNDS.coating;
  return {
    variables: places.map(() => ({ start: 1, lower, upper })),
    move: 0.1,
    build: (values) => ({ ...array, coating: { degree: 1, values, indexAt } }),
    pullback: (_values, _array, { coating }) => coating,
  };
}

function twoLevel(problem: PumpProblem): Layout {
  return sized(problem, ['width', 'secondWidth', 'gap', 'coating'], (sizes) => {
    const { width, secondWidth, gap, coating } = sizes;
    const parts = [width, secondWidth].map((own) => ({ width: own, metal: FIRST }));
    return {
      ...terracedArray({ width: gap }, parts, problem.domain.cells, problem.height),
      coating: { degree: 0, values: [coating, 1], indexAt: ([x]) => Number(x > gap / 2 + width) },
    };
  });
}

/** The far wall of a groove is the substrate's, and insulates. */
function stepped(problem: PumpProblem): Layout {
  const grooved = problem.layout === 'groove';
  const names = ['width', 'secondWidth', 'gap', 'rise', 'depth'] as const;
  return sized(problem, names.slice(0, grooved ? 5 : 4), (sizes) => {
    const parts = [
      { width: sizes.width, level: sizes.rise, metal: FIRST },
      { width: sizes.secondWidth, level: grooved ? -sizes.depth : 0, metal: FIRST },
    ];
    return terracedArray({ width: sizes.gap }, parts, problem.domain.cells, problem.height);
  });
}

const LAYOUTS: Partial<Record<PumpProblem['layout'], (problem: PumpProblem) => Layout>> = {
  coating: graded,
  'two-level': twoLevel,
  step: stepped,
  groove: stepped,
  free: freeShape,
};

export const layoutOf = (problem: PumpProblem): Layout =>
  (LAYOUTS[problem.layout] ?? planar)(problem);
