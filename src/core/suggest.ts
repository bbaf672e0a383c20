import { closest, distance } from 'fastest-levenshtein';

/** A longer list of choices would bury the message. */
const MOST_CHOICES = 40;

const sorted = (word: string): string => [...word].sort().join('');

/** As "volfrac" is for "volumefraction": its letters come in order, from the first. */
function abbreviates(short: string, long: string): boolean {
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length && found >= 3 && short.slice(0, 2) === long.slice(0, 2);
}

/** The known name for which this one could be a slip of the hand or an abbreviation. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 60).toLowerCase();
  const lowered = known.map((entry) => entry.toLowerCase());
  const slips = lowered.filter((entry) => {
    const allowed = Math.floor(Math.max(typed.length, entry.length) / 3);
    // Two letters that have changed places are one slip, though two edits.
    return distance(typed, entry) <= allowed + Number(sorted(typed) === sorted(entry));
  });
  const candidates =
    slips.length > 0 ? slips : lowered.filter((entry) => abbreviates(typed, entry));
  return candidates.length > 0 ? known[lowered.indexOf(closest(typed, candidates))] : undefined;
}

/** The remedy for a name that is not known: a known one that is near, or else the choices. */
export function suggest(name: string, known: readonly string[]): string {
  const guess = nearest(name, known);
  if (guess !== undefined) return `Did you mean "${guess}"?`;
  if (known.length === 0) return 'Remove it.';
  const more = known.length > MOST_CHOICES ? ` and ${known.length - 8} more` : '';
  return `The choices are ${(more ? known.slice(0, 8) : known).join(', ')}${more}.`;
}
