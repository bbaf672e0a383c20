// The keys of what engineers ask beyond stiffness: limits, weight and vibration.
import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import type { Changes } from '../../core/paths.ts';
import { product } from '../../mesh/grid.ts';
import { control, type SliderRange } from '../../problem/controls.ts';
import { thicknessOf } from '../../problem/dimensions.ts';
import { item, type ItemStyle } from '../../problem/items.ts';
import type { Scene } from '../../problem/scene.ts';
import { bodyKeys, type Structure } from '../../problem/structure.ts';
import { positiveQuantity, region, vector } from '../../problem/values.ts';
import { crisply, group, named, type makingKeys } from './making.ts';

/** A slider in powers of ten, about a value that is usual for the problem. */
const about = (usual: number): SliderRange => {
  const middle = Math.round(20 * Math.log10(usual)) / 20;
  return { min: middle - 0.7, max: middle + 0.7, step: 0.05 };
};

const forceOf = ({ loads }: Structure): number =>
  Math.max(0, ...loads.map(({ force }) => Math.hypot(...force))) || 1;
const lengthOf = ({ domain }: Scene): number => Math.max(...domain.size);

/** The section of a beam as long and as voluminous as the domain. */
const sectionOf = (problem: Scene): number =>
  (product(problem.domain.size) * thicknessOf(problem)) / lengthOf(problem);

const usualStress = (problem: Structure): number =>
  roundToDigits((50 * forceOf(problem)) / sectionOf(problem), 2);

export const usualDeflection = (problem: Structure): number =>
  roundToDigits(
    (100 * forceOf(problem) * lengthOf(problem)) / (problem.material.young * sectionOf(problem)),
    2,
  );

const deflection = z.strictObject({
  at: region,
  direction: vector,
  max: control(positiveQuantity, {
    label: 'Deflection limit',
    hint: 'The most that the marked place may move along its arrow, in any load case.',
    range: (problem: Structure) => about(usualDeflection(problem)),
    logarithmic: true,
    applies: (problem: Structure & { limits: { displacement: unknown[] } }) =>
      problem.limits.displacement.length > 0,
  }),
});

const DEFLECTION_STYLE: ItemStyle<Structure, { max: number }> = {
  noun: 'deflection limit',
  glyph: 'stop',
  order: 50,
  create: ({ at, last, zero, problem }) => ({
    at,
    direction: zero.with(1, -1),
    max: last?.max ?? usualDeflection(problem),
  }),
  fields: { direction: 'Direction', max: 'At most' },
  joinedTo: ['supports'],
  borne: true,
};

const limits = z.strictObject({
  displacement: item(z.array(deflection).max(20), DEFLECTION_STYLE).default(() => []),
  stress: control(positiveQuantity.optional(), {
    label: 'Stress limit',
    hint: 'The most von Mises stress in any cell. Spread a point load first.',
    range: (problem: Structure) => about(usualStress(problem)),
    logarithmic: true,
    switchesOn: usualStress,
    alongside: crisply,
    summary: named('stress'),
    group,
  }),
});

const loadCases = control(z.enum(['sum', 'worst']).default('sum'), {
  label: 'Load cases',
  hint: 'Be good on the whole, or be as good as can be in the worst of them.',
  options: { sum: 'Their sum', worst: 'The worst' },
  alongside: () => ({ 'optimizer.type': 'mma' }),
  applies: ({ loads }: Structure) => loads.some((load) => load.case !== loads[0].case),
  summary: (value) => (value === 'worst' ? 'worst case' : undefined),
  group,
});

export const limitKeys = { limits: limits.prefault({}), loadCases };

type Weighed = Structure & {
  material: { density: number };
  masses: unknown[];
  limits: z.output<typeof limits>;
  minimize: string;
};

/** The domain's weight is then ten times its load. */
const usualGravity = (problem: Weighed): number =>
  roundToDigits(
    (10 * forceOf(problem)) / (problem.material.density * sectionOf(problem) * lengthOf(problem)),
    2,
  );

/** A first limit, so that least volume means something: under the first load, at about its deflection so far. */
function firstLimit(problem: Weighed, compliance?: number): Changes {
  const [load] = problem.loads;
  if (problem.limits.displacement.length > 0 || problem.limits.stress || problem.loads.length === 0)
    return {};
  const max = compliance
    ? roundToDigits(compliance / forceOf(problem), 2)
    : usualDeflection(problem);
  return { 'limits.displacement': [{ at: load.at, direction: load.force, max }] };
}

/** A fifth of the domain's mass, were it solid. */
export const usualMass = (problem: Scene & { material: { density: number } }): number =>
  roundToDigits((problem.material.density * sectionOf(problem) * lengthOf(problem)) / 5, 2);

const MASS_STYLE: ItemStyle<Weighed, { mass: number }> = {
  noun: 'mass',
  glyph: 'mass',
  order: 45,
  create: ({ at, last, problem }) => ({ at, mass: last?.mass ?? usualMass(problem) }),
  fields: { mass: 'Mass' },
  joinedTo: ['supports'],
  borne: true,
};

/** With nothing to carry, a structure would only huddle at its supports. */
function firstMass(problem: Weighed): Changes {
  if (problem.masses.length > 0) return {};
  return { masses: problem.loads.slice(0, 1).map(({ at }) => ({ at, mass: usualMass(problem) })) };
}

/** A stiff structure's own keys. */
export const stiffnessKeys = {
  material: bodyKeys.material
    .unwrap()
    .extend({
      density: control(positiveQuantity.default(1), {
        label: 'Density',
        hint: 'The solid’s mass per volume. It matters for weight and vibration alone.',
        group: 'Material and units',
      }),
    })
    .prefault({}),
  minimize: control(z.enum(['compliance', 'volume', 'period']).default('compliance'), {
    label: 'Aim',
    hint: 'The highest frequency is the shortest period of the slowest vibration.',
    options: { compliance: 'Stiffest', volume: 'Least material', period: 'Highest frequency' },
    alongside: (problem: Weighed, compliance) => ({
      'optimizer.type': 'mma',
      ...(problem.minimize === 'volume' && firstLimit(problem, compliance)),
      ...(problem.minimize === 'period' && { ...crisply(problem), ...firstMass(problem) }),
    }),
    restarts: true,
    summary: (value) => ({ volume: 'least material', period: 'frequency' })[value],
    group,
  }),
  ...limitKeys,
  gravity: control(positiveQuantity.optional(), {
    label: 'Own weight: gravity',
    hint: 'It pulls the material and any masses down, in every load case.',
    range: (problem: Weighed) => about(usualGravity(problem)),
    logarithmic: true,
    switchesOn: usualGravity,
    alongside: crisply,
    summary: named('weight'),
    group,
  }),
  masses: item(z.array(z.strictObject({ at: region, mass: positiveQuantity })), MASS_STYLE).default(
    () => [],
  ),
};

export type Making = z.output<z.ZodObject<typeof makingKeys>>;

/** Each method has those that make sense for it. */
export type Demands = Making &
  Partial<Omit<z.output<z.ZodObject<typeof stiffnessKeys>>, 'material'>>;
