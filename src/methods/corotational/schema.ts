import { z } from 'zod';
import { bodyFeatureKeys, checkFeatures } from '../../density/keys/features.ts';
import { refuse } from '../../density/keys/scope.ts';
import { largeKeys, largeRefusals, penaltyRamp } from '../../density/large/schema.ts';
import { densityFilterKey, fillRadius, mmaKey, stopKey } from '../../density/schema.ts';
import { control } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { version, type Scene } from '../../problem/scene.ts';
import { checkOneCase, type Structure } from '../../problem/structure.ts';
import { complain, positiveQuantity } from '../../problem/values.ts';
import { TANGENTS, type Tangent } from './tangents.ts';

export const isPlate = ({ element }: { element: string }): boolean => element === 'shell';

type Driven = { output?: object };

const kind = z.enum(Object.keys(TANGENTS) as Tangent[]).default('consistent');

const tangent = z.strictObject({
  equilibrium: control(kind, {
    label: 'Tangent for Newton',
    hint: 'Any of them finds the same equilibrium. The simple one takes many more steps.',
    options: TANGENTS,
    restarts: true,
  }),
  adjoint: control(kind, {
    label: 'Tangent for the gradient',
    hint: 'Only the consistent one gives the true gradient.',
    options: TANGENTS,
    restarts: true,
  }),
});

const objective = control(z.enum(['end', 'work']).default('end'), {
  label: 'Objective',
  hint: 'The end compliance looks at the whole load alone. The complementary work counts the way there too.',
  group: 'Method',
  options: { end: 'End compliance', work: 'Complementary work' },
  applies: ({ output }: Driven) => !output,
});

const inputLimit = control(positiveQuantity.optional(), {
  label: 'Input limit',
  hint: 'The most that the input may travel.',
  range: ({ domain }: Scene) => {
    const step = 10 ** Math.floor(Math.log10(domain.size[0] / 300) + 1e-9);
    return { min: 2 * step, max: 12 * step, step: step / 2 };
  },
  applies: (problem: Scene & { inputLimit?: number }) => problem.inputLimit !== undefined,
});

type Written = Structure &
  Driven & { element: string; objective: string; springs: object[]; inputLimit?: number };

/** A plate lies in the plane, but its loads and supports may act along z. */
function checkSubject(problem: Written, context: z.RefinementCtx): void {
  if (problem.output && problem.objective === 'work')
    complain(
      context,
      'objective',
      'is for a structure, but the output makes this a mechanism. Make it "end".',
    );
  if (!problem.output && problem.inputLimit !== undefined)
    complain(context, 'inputLimit', 'is for a mechanism. Add an output, or remove it.');
  if (!isPlate(problem)) return checkPlane(problem, context);
  if (problem.output)
    complain(context, 'output', 'needs the element "quad". Remove it, or change the element.');
  if (problem.springs.length > 0)
    complain(context, 'springs', 'need the element "quad". Remove them, or change the element.');
  const flat: Structure & { limits?: never } = {
    ...problem,
    limits: undefined,
    loads: problem.loads.map((load) => ({ ...load, force: load.force.slice(0, 2) })),
    supports: problem.supports.map(({ at }) => ({ at, fix: [] })),
  };
  checkPlane(flat, context);
}

const BENT = refuse(
  'it is built for bodies in their own plane, and not for a shell that bends',
  'limits.stress',
  'limits.frequency',
  'masses',
);

export const schema = z
  .strictObject({
    version,
    method: z.literal('corotational'),
    ...largeKeys,
    element: z.enum(['quad', 'shell']).default('quad'),
    inputLimit,
    tangent: tangent.prefault({}),
    objective,
    loadSteps: z.int().min(1).max(50).default(10),
    newtonTolerance: z.number().min(1e-13).max(1e-2).default(5e-6),
    filter: densityFilterKey,
    continuation: penaltyRamp,
    optimizer: mmaKey(0.1),
    stop: stopKey({ stall: 1e-3, maxIterations: 400 }),
    ...bodyFeatureKeys,
  })
  .transform(fillRadius)
  .superRefine(checkSubject)
  .superRefine(checkOneCase)
  .superRefine(
    checkFeatures('corotational', {
      refuses: (problem) => ({ ...largeRefusals(problem), ...(isPlate(problem) && BENT) }),
    }),
  );

export type CorotationalProblem = z.output<typeof schema>;
export type CorotationalInput = z.input<typeof schema>;
