import { closest, distance } from 'fastest-levenshtein';

/** The mend for a name that is not known: the nearest known one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const typed = name.slice(0, 60).toLowerCase();
  const lowered = known.map((entry) => entry.toLowerCase());
  const index = lowered.indexOf(closest(typed, lowered));
  const guess = `Did you mean "${known[index]}"?`;
  const near = distance(typed, lowered[index]) <= Math.max(2, typed.length / 3);
  return near ? guess : `${guess} The choices are ${known.join(', ')}.`;
}
