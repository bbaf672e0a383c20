import type { Method } from '../contract.ts';
import { goal, stored, tables, views } from './presentation.ts';
import { presets } from './presets.ts';
import { schema, type PumpInput, type PumpProblem } from './schema.ts';

/** Olesen's electrode arrays, which turn an alternating voltage into a steady stream. */
export const acPump: Method<PumpProblem, PumpInput> = {
  id: 'ac-pump',
  subject: 'Micropumps',
  goal,
  schema,
  presets,
  views,
  designsOnMesh: true,
  stored,
  tables,
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
