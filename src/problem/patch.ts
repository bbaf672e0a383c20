// The keys of a problem on a spline patch.
import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { inFull } from '../core/limits.ts';
import { SplinePatch } from '../fem/elements/spline-patch.ts';
import { ringChart, type Chart } from '../geometry/chart.ts';
import { cellCount, isSpatial } from '../mesh/grid.ts';
import { control } from './controls.ts';
import type { Scene } from './scene.ts';

type Patched = Scene & { patch: { shape: 'box' | 'ring'; bore: number } };

export const patchKey = z
  .strictObject({
    shape: z
      .enum(['box', 'ring'])
      .default('box')
      .describe('A ring is a quarter about the origin, with its cells around and across.'),
    bore: control(z.number().min(0.02).max(0.98).default(0.5), {
      label: 'Bore',
      hint: 'The ring’s inner radius over its outer one.',
      group: 'Method',
      range: () => ({ min: 0.2, max: 0.7, step: 0.05 }),
      applies: ({ patch }: Patched) => patch.shape === 'ring',
    }),
  })
  .prefault({});

export function chartOfPatch({ domain, patch }: Patched): Chart | undefined {
  return patch.shape === 'ring' ? ringChart(domain.size, patch.bore) : undefined;
}

/** Of the spans' matrices together. */
const MOST_ENTRIES = 5e7;

let latest: { key: string; patch: SplinePatch } | undefined;

/** The latest is kept, with its tables and its symbolic analysis, so that an edit need not wait for them. */
export function patchOf({ domain, patch }: Patched, degree: number): SplinePatch {
  const bore = patch.shape === 'ring' ? patch.bore : undefined;
  const dimensions = domain.cells.length;
  if (bore && isSpatial(domain))
    throw new InputError('A ring is plane. Give it two cells, or make it a box.', [
      'patch',
      'shape',
    ]);
  if (bore && degree < 2)
    throw new InputError('Straight pieces cannot make a ring. Raise the degree to 2.', ['degree']);
  const most = Math.floor(
    MOST_ENTRIES / (dimensions * (degree + 1) ** dimensions) ** 2 / (bore ? 4 : 1),
  );
  if (cellCount(domain) > most)
    throw new InputError(`There is room for ${inFull(most)} such spans. Lower the resolution.`, [
      'domain',
      'cells',
    ]);
  const key = JSON.stringify([domain.cells, domain.size, degree, bore]);
  if (latest?.key !== key) latest = { key, patch: new SplinePatch(domain, degree, bore) };
  return latest.patch;
}
