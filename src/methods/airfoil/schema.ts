// A problem with the key `wing` is loaded by the air. Any other is a plain structure under its loads.
import { z } from 'zod';
import { largeKeys } from '../../density/large/schema.ts';
import { densityFilterKey, densityKeys, fillRadius, stop } from '../../density/schema.ts';
import {
  extended,
  withDefaults,
  control,
  controlWhere,
  type SliderRange,
} from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { itemsWhere } from '../../problem/items.ts';
import { keysFor, cpuOnly, domainWith } from '../../problem/scene.ts';
import { checkOneCase, structureKeys } from '../../problem/structure.ts';
import { complain } from '../../problem/values.ts';

export const hasWing = (problem: object): boolean => 'wing' in problem;
export const hasLoads = (problem: object): boolean => !hasWing(problem);

/** Each of these sets both steps going afresh. */
function wingControl(
  schema: z.ZodDefault<z.ZodNumber>,
  label: string,
  hint: string,
  range: SliderRange | undefined,
  group?: 'Method',
): z.ZodDefault<z.ZodNumber> {
  return control(schema, {
    label,
    hint,
    group,
    range: range && (() => range),
    applies: hasWing,
    restarts: true,
  });
}

const mach = z.number().min(0.01).max(0.7);

const wing = z.strictObject({
  highMach: wingControl(
    mach.default(0.5),
    'High speed, Mach',
    'At this speed the wing should bend, shed lift and so save drag.',
    { min: 0.3, max: 0.55, step: 0.01 },
  ),
  lowMach: wingControl(
    mach.default(0.25),
    'Low speed, Mach',
    'At this speed it must keep the solid wing’s lift.',
    undefined,
    'Method',
  ),
  mostShed: wingControl(
    z.number().min(0).max(2).default(0.33),
    'Lift to shed, at most',
    'As a share of the solid wing’s lift at the high speed. More takes the hinge nearer to snapping.',
    { min: 0.1, max: 0.45, step: 0.01 },
  ),
  workLimit: wingControl(
    z.number().min(0.1).max(10).default(1),
    'Work limit',
    'How much work the air may do on it at the low speed, over that on the solid wing.',
    { min: 0.8, max: 1.5, step: 0.05 },
  ),
  skin: wingControl(
    z.number().min(0.02).max(0.3).default(0.05),
    'Skin',
    'Each skin’s share of the local thickness. A thin one hinges easily, and wrinkles too.',
    { min: 0.035, max: 0.08, step: 0.005 },
  ),
  shapeTolerance: wingControl(
    z.number().min(1e-3).max(1).default(0.03),
    'Step 2’s tolerance',
    'The light layout may miss the shapes as far as step 1’s would with its modulus off by this share.',
    { min: 0.01, max: 0.1, step: 0.01 },
    'Method',
  ),
  incidence: z
    .number()
    .min(-15)
    .max(15)
    .default(5.27)
    .describe('Of the chord to the stream, in degrees.'),
  reflex: z
    .number()
    .min(-0.5)
    .max(0.5)
    .default(0.0422)
    .describe('The b of the camber line b x (1 − x) (1 − 2x).'),
  thickness: z.number().min(0.04).max(0.3).default(0.12).describe('Over the chord.'),
  firstIterations: wingControl(
    z.int().min(1).max(10_000).default(100),
    'Step 1’s iterations',
    'The most that step 1 takes.',
    undefined,
    'Method',
  ),
  tolerance: z
    .number()
    .min(1e-12)
    .max(1e-4)
    .default(1e-6)
    .describe('Of the equilibrium, over the load.'),
});

const filterType = control(z.enum(['open', 'close']).default('open'), {
  label: 'Filter',
  hint: 'To open removes members that are thinner than its disc. To close fills such gaps.',
  options: { open: 'Open', close: 'Close' },
  restarts: true,
});

const written = z.strictObject({
  ...keysFor('airfoil'),
  domain: domainWith({ cellCounts: [200, 4000], restarts: true }),
  wing: wing.optional(),
  material: withDefaults(structureKeys.material, { voidRatio: 1e-3 }),
  supports: structureKeys.supports,
  loads: itemsWhere(structureKeys.loads, hasLoads),
  keep: densityKeys.keep,
  loadFactor: controlWhere(largeKeys.loadFactor, hasLoads),
  volumeFraction: controlWhere(densityKeys.volumeFraction, hasLoads),
  filter: extended(densityFilterKey, { type: controlWhere(filterType, hasLoads) }),
  penalty: densityKeys.penalty,
  optimizer: z
    .strictObject({
      move: z.number().gt(0).max(1).default(0.2),
      round: z
        .int()
        .min(1)
        .max(10_000)
        .default(40)
        .describe('Iterations of L-BFGS-B before the penalties may grow.'),
    })
    .prefault({}),
  stop: stop.pick({ maxIterations: true }).prefault({}),
  backend: cpuOnly,
});

const { loadFactor, volumeFraction, loads } = largeKeys;
const loadKeys = z.object({ loads, loadFactor, volumeFraction });

type Common = Omit<z.output<typeof written>, 'wing' | 'filter' | keyof typeof loadKeys.shape>;
export type WingProblem = Common & { wing: z.output<typeof wing>; filter: { radius: number } };
export type LoadedProblem = Common &
  z.output<typeof loadKeys> & { filter: { type: 'open' | 'close'; radius: number } };
export type AirfoilProblem = WingProblem | LoadedProblem;

function settle(problem: z.output<typeof written>, context: z.RefinementCtx): AirfoilProblem {
  const { wing, loads, loadFactor, volumeFraction, filter, ...common } = problem;
  const { radius } = fillRadius({
    domain: common.domain,
    filter: { ...filter, type: 'density' },
  }).filter;
  if (!wing) {
    const own = loadKeys.parse({ loads, loadFactor, volumeFraction });
    checkOneCase({ ...common, ...own }, context);
    return { ...common, ...own, filter: { type: filter.type ?? 'open', radius } };
  }
  const ofLoads = { loads, loadFactor, volumeFraction, 'filter.type': filter.type };
  for (const [key, value] of Object.entries(ofLoads))
    if (value !== undefined)
      complain(context, key, 'is for a structure with no flow. Remove it, or the wing.');
  const [columns, rows] = common.domain.cells;
  if (columns < 12 || columns > 400 || rows < 3 || rows > 100)
    complain(
      context,
      'domain.cells',
      'must give a wing 12 to 400 cells along it, and 3 to 100 across.',
    );
  if (wing.highMach <= wing.lowMach)
    complain(context, 'wing.highMach', 'must be above wing.lowMach. Raise it.');
  return { ...common, wing, filter: { radius } };
}

export const schema = written.transform(settle).superRefine(checkPlane);

export type AirfoilInput = z.input<typeof schema>;
