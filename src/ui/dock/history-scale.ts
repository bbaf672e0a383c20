// Which objectives set the scale of the history chart. The others run off its edge.

/** A steered run begins with a design made for another problem, which may be a million times worse. */
const MOST_SPREAD = 10;

/** Earlier problems stay in sight as far as they lie within this factor of the present one. */
const CONTEXT = 2;

/**
 * `since` is the index of the first objective of the present problem. A fresh run is shown whole, and a
 * steered one about its latest value.
 */
export function valuesInSight(values: number[], since: number, steered: boolean): number[] {
  const latest = values.at(-1);
  if (latest === undefined || !steered) return values;
  const present = values.slice(since);
  return [
    ...values
      .slice(0, since)
      .filter((value) => value / latest > 1 / CONTEXT && value / latest < CONTEXT),
    ...present.filter((value) => Math.abs(value) <= MOST_SPREAD * Math.abs(latest)),
  ];
}

/** The same for a pinned run, of which only the objectives are known. */
export function pinnedInSight(values: number[]): number[] {
  const latest = values.at(-1) ?? 0;
  return values.filter(
    (value) => value / latest >= 1 / MOST_SPREAD && value / latest <= MOST_SPREAD,
  );
}
