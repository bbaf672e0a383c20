import type { Method } from '../contract.ts';
import { goal, stored, views } from './presentation.ts';
import { presets } from './presets.ts';
import { schema, type MicrofluidicsInput, type MicrofluidicsProblem } from './schema.ts';

/** The analyses of Olesen's thesis. Nothing is designed. */
export const microfluidics: Method<MicrofluidicsProblem, MicrofluidicsInput> = {
  id: 'microfluidics',
  subject: 'Microfluidics',
  goal,
  schema,
  presets,
  views,
  stored,
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
