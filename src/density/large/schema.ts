// The keys of the density methods whose structures move far.
import { z } from 'zod';
import { outputPort, springs } from '../../problem/actuation.ts';
import { extended, control } from '../../problem/controls.ts';
import { cpuOnly, domainWith, sceneKeys } from '../../problem/scene.ts';
import { structureKeys, type Structure } from '../../problem/structure.ts';
import type { Massive } from '../inertia.ts';
import { AIMS_AT_OUTPUT, ONE_CASE, refuse, type Refusals } from '../keys/scope.ts';
import { densityKeys, type DensityProblem } from '../schema.ts';
import type { Written } from '../settings.ts';

const { keep, volumeFraction, penalty, interpolation, projection, initial } = densityKeys;

export const largeKeys = {
  ...sceneKeys,
  domain: domainWith({ cellCounts: [300, 12_000] }),
  ...structureKeys,
  output: outputPort.optional(),
  springs,
  keep,
  loadFactor: control(z.number().min(1e-9).max(1000).default(1), {
    label: 'Load factor',
    hint: 'It multiplies the loads. A linear design would not care; this one does.',
    range: () => ({ min: 0.05, max: 2, step: 0.05 }),
  }),
  analysis: control(z.enum(['nonlinear', 'linear']).default('nonlinear'), {
    label: 'Design by',
    hint: 'A design that is made by linear theory is still shown as it would really move.',
    options: { nonlinear: 'Nonlinear theory', linear: 'Linear theory' },
    restarts: true,
  }),
  volumeFraction,
  penalty,
  interpolation,
  projection,
  initial,
  backend: cpuOnly,
};

/** The penalty rises from `from` by `step`, after `every` iterations. A method gives the defaults. */
export const penaltyRamp = extended(densityKeys.continuation, {
  from: z.number().min(1).max(20).default(1),
  step: z.number().min(0.01).max(20).default(0.5),
});

export type LargeProblem = Omit<DensityProblem, 'optimizer'> &
  Written &
  Massive &
  Structure &
  Pick<z.output<z.ZodObject<typeof largeKeys>>, 'output' | 'springs' | 'loadFactor' | 'analysis'>;

/** What the features cannot do for a body that moves far. */
export function largeRefusals({ output }: { output?: object }): Refusals {
  return {
    ...ONE_CASE,
    ...refuse('its load steps take only loads that do not change with the design', 'gravity'),
    ...(output && AIMS_AT_OUTPUT),
  };
}
