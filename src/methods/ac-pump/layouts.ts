// The thesis's design problems of sizes and coatings (its sections 5.1 to 5.3).
import { dot } from '../../core/numbers.ts';
import {
  BARE,
  FIRST,
  ratesOf,
  SECOND,
  type DesignVariable,
  type ElectrodeArray,
  type Layout,
} from './array.ts';
import { freeShape } from './outline.ts';
import type { PumpProblem } from './schema.ts';
import { crowded, terracedArray, type Terrace } from './terraces.ts';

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

/** The height that is shown over a pair of electrodes, and over a single one. */
const ROOM = { pair: 6, single: 1.8 };

const metal = FIRST.name;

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

/** One electrode between the halves of a gap. Its neighbours have the opposite voltage. */
function single({ domain, height }: PumpProblem, gap: number, parts: Terrace[]): ElectrodeArray {
  const half = { width: gap / 2 };
  return {
    ...terracedArray([half, ...parts, half], domain.cells, height, ROOM.single),
    electrodes: [FIRST],
    alternates: true,
    coating: BARE,
  };
}

function planar(problem: PumpProblem): Layout {
  return sized(problem, ['width', 'secondWidth', 'secondGap'], (sizes) => {
    const half = { width: sizes.secondGap / 2 };
    const terraces = [
      half,
      { width: sizes.width, metal },
      { width: sizes.gap },
      { width: sizes.secondWidth, metal: SECOND.name },
      half,
    ];
    return {
      ...terracedArray(terraces, problem.domain.cells, problem.height, ROOM.pair),
      electrodes: [FIRST, SECOND],
      alternates: false,
      coating: BARE,
    };
  });
}

/** The capacitance at each node of the electrode is a variable, as a density would be. */
function graded(problem: PumpProblem): Layout {
  const { width, gap } = problem.sizes;
  const [columns, rows] = problem.domain.cells;
  const finer = { ...problem, domain: { ...problem.domain, cells: [2 * columns, rows] } };
  const array = single(finer, gap, [{ width, metal }]);
  const places = crowded(gap / 2, gap / 2 + width, 2 * columns);
  const indexAt = ([x]: number[]): number => places.findIndex((place) => place > x - 1e-9);
  const [lower, upper] = BOUNDS.coating;
  return {
    variables: places.map((): DesignVariable => ({ start: 1, lower, upper })),
    move: 0.1,
    build: (values) => ({ ...array, coating: { degree: 1, values, indexAt } }),
    pullback: (_values, _array, { coating }) => coating,
  };
}

function twoLevel(problem: PumpProblem): Layout {
  return sized(problem, ['width', 'secondWidth', 'gap', 'coating'], (sizes) => {
    const { width, secondWidth, gap, coating } = sizes;
    return {
      ...single(problem, gap, [
        { width, metal },
        { width: secondWidth, metal },
      ]),
      coating: { degree: 0, values: [coating, 1], indexAt: ([x]) => Number(x > gap / 2 + width) },
    };
  });
}

/** The far wall of a groove is the substrate's, and insulates. */
function stepped(problem: PumpProblem): Layout {
  const grooved = problem.layout === 'groove';
  const names = ['width', 'secondWidth', 'gap', 'rise', 'depth'] as const;
  return sized(problem, names.slice(0, grooved ? 5 : 4), (sizes) =>
    single(problem, sizes.gap, [
      { width: sizes.width, level: sizes.rise, metal },
      { width: sizes.secondWidth, level: grooved ? -sizes.depth : 0, metal },
    ]),
  );
}

export function layoutOf(problem: PumpProblem): Layout {
  switch (problem.layout) {
    case 'coating':
      return graded(problem);
    case 'two-level':
      return twoLevel(problem);
    case 'step':
    case 'groove':
      return stepped(problem);
    case 'free':
      return freeShape(problem);
    default:
      return planar(problem);
  }
}
