// The keys of the responses: limits, aims, weight and vibration. They lie apart from `responses/`, since the first
// picture needs every schema and no gradient.
import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import type { Changes } from '../../core/paths.ts';
import { cellSize, product } from '../../mesh/grid.ts';
import {
  extended,
  control,
  undefaulted,
  type ControlStyle,
  type SliderRange,
} from '../../problem/controls.ts';
import { thicknessOf } from '../../problem/dimensions.ts';
import { item, type ItemStyle } from '../../problem/items.ts';
import type { Scene } from '../../problem/scene.ts';
import { bodyKeys, type Load } from '../../problem/structure.ts';
import { positiveQuantity, region, vector } from '../../problem/values.ts';
import { offered, crisply, group } from './manufacturing.ts';
import { allows, scopeOf } from './scope.ts';

/** What the controls read of a problem. */
type Structure = Scene & {
  loads?: Load[];
  material?: { young?: number; density?: number; voidRatio: number };
  filter?: { radius?: number };
  limits?: { displacement: unknown[]; stress?: number; compliance?: number; localVolume?: object };
  masses?: unknown[];
  minimize?: string;
};

/** A slider in powers of ten, about a value that is usual for the problem. */
const about = (usual: number): SliderRange => {
  const middle = Math.round(20 * Math.log10(usual)) / 20;
  return { min: middle - 0.7, max: middle + 0.7, step: 0.05 };
};

/** Such a slider with a switch, which sets the usual value. */
function switchedAbout(usual: (problem: Structure) => number): Partial<ControlStyle<Structure>> {
  const range = (problem: Structure): SliderRange => about(usual(problem));
  return { range, logarithmic: true, switchesOn: usual, alongside: (problem) => crisply(problem) };
}

function forceOf(problem: Structure): number {
  const sizes = (problem.loads ?? []).map(({ force }) => Math.hypot(...force));
  return (scopeOf(problem).force?.(problem) ?? Math.max(0, ...sizes)) || 1;
}

const modulusOf = (problem: Structure): number =>
  scopeOf(problem).modulus?.(problem) ?? problem.material?.young ?? 1;
const densityOf = ({ material }: Structure): number => material?.density ?? 1;
const lengthOf = ({ domain }: Scene): number => Math.max(...domain.size);

/** The section of a beam as long and as voluminous as the domain. */
const sectionOf = (problem: Scene): number =>
  (product(problem.domain.size) * thicknessOf(problem)) / lengthOf(problem);

const usualStress = (problem: Structure): number =>
  roundToDigits((50 * forceOf(problem)) / sectionOf(problem), 2);

const usualDeflection = (problem: Structure): number =>
  roundToDigits(
    (100 * forceOf(problem) * lengthOf(problem)) / (modulusOf(problem) * sectionOf(problem)),
    2,
  );

const usualCompliance = (problem: Structure): number =>
  roundToDigits(forceOf(problem) * usualDeflection(problem), 2);

/** About that of a deep beam: a few hundredths of the speed of sound over the length. */
const usualFrequency = (problem: Structure): number =>
  roundToDigits((0.03 * Math.sqrt(modulusOf(problem) / densityOf(problem))) / lengthOf(problem), 2);

/** Three filter radii leave room for a member and a pore. */
const usualLocalRadius = ({ filter, domain }: Structure): number =>
  roundToDigits(3 * (filter?.radius ?? 2 * Math.max(...cellSize(domain))), 3);

const deflection = z.strictObject({
  at: region,
  direction: vector,
  max: control(positiveQuantity, {
    label: 'Deflection limit',
    hint: 'The most that the marked place may move along its arrow, in any load case.',
    range: (problem: Structure) => about(usualDeflection(problem)),
    logarithmic: true,
    applies: ({ limits }) => Boolean(limits?.displacement.length),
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
  applies: allows('limits.displacement'),
};

const localVolume = z.strictObject({
  max: control(z.number().min(0.05).max(1), {
    label: 'Local volume limit',
    hint: 'How much of the disc around any cell may be material. It splits thick bars into thin ones.',
    range: () => ({ min: 0.4, max: 0.95, step: 0.01 }),
    switchesOn: () => 0.6,
    switchesOff: 'limits.localVolume',
    alongside: (problem: Structure) => ({
      'limits.localVolume.radius': usualLocalRadius(problem),
      ...crisply(problem),
    }),
    ...offered('limits.localVolume', 'porous'),
  }),
  radius: control(positiveQuantity, {
    label: 'Its radius',
    hint: 'A larger disc allows thicker members and wider pores.',
    range(problem: Structure) {
      const step = roundToDigits(usualLocalRadius(problem) / 12, 3);
      return { min: roundToDigits(8 * step, 6), max: roundToDigits(32 * step, 6), step };
    },
    applies: ({ limits }) => limits?.localVolume !== undefined,
    group,
  }),
});

const limits = z.strictObject({
  displacement: item(z.array(deflection).max(20), DEFLECTION_STYLE).default(() => []),
  stress: control(positiveQuantity.optional(), {
    label: 'Stress limit',
    hint: 'The most von Mises stress in any cell. Spread a point load first.',
    ...switchedAbout(usualStress),
    ...offered('limits.stress', 'stress'),
  }),
  compliance: control(positiveQuantity.optional(), {
    label: 'Compliance limit',
    hint: 'The most work that the loads may do. It serves when the aim is not stiffness.',
    ...switchedAbout(usualCompliance),
    alongside: (problem) => crisply(problem, false),
    ...offered('limits.compliance', 'compliance'),
  }),
  frequency: control(positiveQuantity.optional(), {
    label: 'Least frequency',
    hint: 'The slowest vibration must be at least this quick, in cycles per unit of time.',
    ...switchedAbout(usualFrequency),
    ...offered('limits.frequency', 'frequency'),
  }),
  localVolume: localVolume.optional(),
});

const loadCases = control(z.enum(['sum', 'worst']).default('sum'), {
  label: 'Load cases',
  hint: 'Be good on the whole, or be as good as can be in the worst of them.',
  options: { sum: 'Their sum', worst: 'The worst' },
  absent: 'sum',
  alongside: (problem: Structure) => crisply(problem, false),
  applies: ({ loads = [] }) => loads.some((load) => load.case !== loads[0].case),
  summary: (value) => (value === 'worst' ? 'worst case' : undefined),
  group,
});

/** The domain's weight is then ten times its load. */
const usualGravity = (problem: Structure): number =>
  roundToDigits(
    (10 * forceOf(problem)) / (densityOf(problem) * sectionOf(problem) * lengthOf(problem)),
    2,
  );

/** A first limit, so that least volume means something: under the first load, at about its deflection so far. */
function firstLimit(problem: Structure, compliance?: number): Changes {
  const [load, { limits }] = [problem.loads?.at(0), problem];
  if (limits?.displacement.length || limits?.stress || limits?.compliance) return {};
  if (!load || !allows('limits.displacement')(problem))
    return {
      'limits.compliance': compliance ? roundToDigits(compliance, 2) : usualCompliance(problem),
    };
  const max = compliance
    ? roundToDigits(compliance / forceOf(problem), 2)
    : usualDeflection(problem);
  return { 'limits.displacement': [{ at: load.at, direction: load.force, max }] };
}

/** A fifth of the domain's mass, were it solid. */
const usualMass = (problem: Structure): number =>
  roundToDigits((densityOf(problem) * sectionOf(problem) * lengthOf(problem)) / 5, 2);

const MASS_STYLE: ItemStyle<Structure, { mass: number }> = {
  noun: 'mass',
  glyph: 'mass',
  order: 45,
  create: ({ at, last, problem }) => ({ at, mass: last?.mass ?? usualMass(problem) }),
  fields: { mass: 'Mass' },
  joinedTo: ['supports'],
  borne: true,
  applies: allows('masses'),
};

/** With nothing to carry, a structure would only huddle at its supports. */
function firstMass(problem: Structure): Changes {
  const { masses = [], loads = [] } = problem;
  if (masses.length > 0) return {};
  return { masses: loads.slice(0, 1).map(({ at }) => ({ at, mass: usualMass(problem) })) };
}

export const massDensity = control(positiveQuantity.default(1), {
  label: 'Density',
  hint: 'The solid’s mass per volume. It matters for weight and vibration alone.',
  group: 'Material and units',
});

/** A solid whose density is 1 unless it is given. */
export const weighedMaterial = extended(bodyKeys.material, { density: undefaulted(massDensity) });

const AIMS = { compliance: 'Stiffest', volume: 'Least material' };

export const limitKeys = {
  minimize: control(z.enum(['compliance', 'volume', 'period']).default('compliance'), {
    label: 'Aim',
    hint: 'The highest frequency is the shortest period of the slowest vibration.',
    choices: (problem: Structure) =>
      allows('limits.frequency')(problem) ? { ...AIMS, period: 'Highest frequency' } : AIMS,
    absent: 'compliance',
    applies: allows('minimize'),
    alongside: (problem: Structure, compliance) => ({
      ...crisply(problem, false),
      ...(problem.minimize === 'volume' && firstLimit(problem, compliance)),
      ...(problem.minimize === 'period' && { ...crisply(problem), ...firstMass(problem) }),
    }),
    restarts: true,
    summary: (value) => ({ volume: 'least material', period: 'frequency' })[value],
    group,
  }),
  limits: limits.prefault({}),
  loadCases,
  gravity: control(positiveQuantity.optional(), {
    label: 'Own weight: gravity',
    hint: 'It pulls the material and any masses down, in every load case.',
    ...switchedAbout(usualGravity),
    ...offered('gravity', 'weight'),
  }),
  masses: item(z.array(z.strictObject({ at: region, mass: positiveQuantity })), MASS_STYLE).default(
    () => [],
  ),
};
