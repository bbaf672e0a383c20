// What a problem is about: a structure, a mechanism or a heated body. Its keys tell which.
import { z } from 'zod';
import { massDensity, weighedMaterial } from '../../density/keys/limits.ts';
import { outputPort, springs } from '../../problem/actuation.ts';
import { control, controlWhere } from '../../problem/controls.ts';
import { heatKeys } from '../../problem/heat.ts';
import { itemsWhere } from '../../problem/items.ts';
import { structureKeys } from '../../problem/structure.ts';
import { voidRatio } from '../../problem/values.ts';

export const isHeated = (problem: object): boolean => 'sinks' in problem;
export const isElastic = (problem: object): boolean => 'supports' in problem;

const elastic = structureKeys.material.unwrap().shape;
const conducting = heatKeys.material.unwrap().shape;

/** The keys of all three. None has a default until it is known which is meant. */
export const subjectKeys = {
  material: z
    .strictObject({
      young: controlWhere(elastic.young, isElastic),
      poisson: controlWhere(elastic.poisson, isElastic),
      plane: controlWhere(elastic.plane, isElastic),
      density: controlWhere(massDensity, isElastic),
      conductivity: controlWhere(conducting.conductivity, isHeated),
      voidRatio: control(voidRatio.default(1e-3), {
        label: 'Void’s share',
        hint: 'The least density of a point, and the void’s stiffness or conductivity over the solid’s.',
        group: 'Material and units',
        summary: (value) => `void ${value}`,
      }),
    })
    .prefault({}),
  supports: itemsWhere(structureKeys.supports, isElastic),
  loads: itemsWhere(structureKeys.loads, isElastic),
  output: outputPort.optional(),
  springs: itemsWhere(springs, (problem: object) => 'output' in problem),
  sinks: itemsWhere(heatKeys.sinks, isHeated),
  sources: itemsWhere(heatKeys.sources, isHeated),
};

const structure = z.object({ ...structureKeys, material: weighedMaterial });
const mechanism = z.object({ ...structure.shape, output: outputPort, springs });
const heatedBody = z.object(heatKeys);

type Written = z.output<z.ZodObject<typeof subjectKeys>>;
type Subject = z.output<typeof structure | typeof mechanism | typeof heatedBody>;

/** Fills in the defaults of the problem's own subject, and refuses the keys of another. */
export function settleSubject<Problem extends Written>(
  problem: Problem,
  context: z.RefinementCtx,
): Omit<Problem, keyof Written> & Subject {
  const { material, supports, loads, output, springs, sinks, sources, ...rest } = problem;
  const { conductivity, voidRatio, ...elasticity } = material;
  const heated = sinks !== undefined || sources !== undefined;

  function refuse(keys: object, parent: string[], message: string): void {
    for (const [key, value] of Object.entries(keys))
      if (value !== undefined)
        context.addIssue({ code: 'custom', path: [...parent, key], message });
  }
  if (heated) {
    const message =
      'is for a structure, but sinks and sources make this a heat problem. Remove it.';
    refuse({ supports, loads, output, springs }, [], message);
    refuse(elasticity, ['material'], message);
    const written = { material: { conductivity, voidRatio }, sinks, sources };
    return { ...rest, ...heatedBody.parse(written) };
  }
  refuse({ conductivity }, ['material'], 'is for heat. Add sinks and sources, or remove it.');
  if (!output) refuse({ springs }, [], 'are for a mechanism. Add an output, or remove them.');
  const written = { material: { ...elasticity, voidRatio }, supports, loads, output, springs };
  return { ...rest, ...(output ? mechanism : structure).parse(written) };
}
