import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { analyseContact, runContact } from './pseudo-time.ts';
import type { ContactProblem } from './schema.ts';

export const engine: Engine<ContactProblem> = {
  checks,
  run: runContact,
  analyse: analyseContact,
};
