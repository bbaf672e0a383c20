import { parsePath, valueAt } from '../core/paths.ts';
import type { Suggestion } from './presentation.ts';

/** A thing to try is offered where it applies, unless the problem is so already. */
export function isOffered<Problem>(suggestion: Suggestion<Problem>, problem: Problem): boolean {
  if (suggestion.applies?.(problem) === false) return false;
  return Object.entries(suggestion.changes(problem)).some(
    ([path, value]) => JSON.stringify(valueAt(problem, parsePath(path))) !== JSON.stringify(value),
  );
}
