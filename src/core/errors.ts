/** Where a value lies in a problem, such as `['loads', 0, 'force']`. */
export type Path = readonly (string | number)[];

/** A mistake in what the user gave. The message names the cause and the mend. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    readonly path: Path = [],
  ) {
    super(message);
  }
}

/** A sound problem on which the arithmetic broke down. The run ends as `failed`. */
export class NumericalError extends Error {
  override name = 'NumericalError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Does the work, and if its numbers fail, adds what that means for this problem. */
export function explained<Value>(meaning: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof NumericalError) error.message += ` ${meaning}`;
    throw error;
  }
}

/** The work's result, or nothing if its numbers fail. */
export function unlessItFails<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NumericalError) return undefined;
    throw error;
  }
}
