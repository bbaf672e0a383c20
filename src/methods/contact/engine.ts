import type { Engine } from '../contract.ts';
import { analyseContact } from './analysis.ts';
import { checks } from './checks.ts';
import { runContact } from './pseudo-time.ts';
import type { ContactProblem } from './schema.ts';

export const engine: Engine<ContactProblem> = {
  checks,
  run: runContact,
  analyse: analyseContact,
};
