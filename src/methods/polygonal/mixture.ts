// The phases as MMA can design them, whose variables have bounds alone: a density ρ, which the usual design map
// shapes, and shares m that deal it out. y₁ = ρ m₁, y₂ = ρ (1 − m₁) m₂, and the last solid takes what is left.
import { compose, type Operation } from '../../core/operation.ts';
import type { DesignSpace } from '../../density/design-space.ts';
import { joinedSpace } from '../../density/joined-space.ts';
import { designBounds } from '../../density/start.ts';
import { FREE, holdPassive } from '../../design/passive.ts';
import { concatenate } from '../../linalg/dense.ts';
import { split, type Fractions } from './fractions.ts';

/** (ρ, m₁, …) → (ρ, y₁, y₂, …) */
function dealOut(count: number): Operation {
  return (input) => {
    const [density, ...shares] = split(input, count);
    const left = [density];
    for (const m of shares) left.push(left[left.length - 1].map((rest, e) => rest * (1 - m[e])));
    const solids = left.map((rest, k) =>
      rest.map((amount, e) => amount * (shares.at(k)?.[e] ?? 1)),
    );

    function pullback(gradient: Float64Array): Float64Array {
      const [byDensity, ...bySolid] = split(gradient, count);
      const byShares: Float64Array[] = [];
      let byLeft = bySolid[shares.length];
      for (let k = shares.length - 1; k >= 0; k--) {
        byShares[k] = left[k].map((rest, e) => rest * (bySolid[k][e] - byLeft[e]));
        byLeft = shares[k].map((m, e) => m * bySolid[k][e] + (1 - m) * byLeft[e]);
      }
      return concatenate(
        byLeft.map((each, e) => each + byDensity[e]),
        ...byShares,
      );
    }
    return { value: concatenate(density, ...solids), pullback };
  };
}

/** The inverse of that. */
function variablesOf(solids: Fractions): Float64Array {
  const restFrom = (phase: number): Float64Array =>
    solids[0].map((_, e) => solids.slice(phase).reduce((sum, y) => sum + y[e], 0));
  const shares = solids
    .slice(0, -1)
    .map((y, phase) => restFrom(phase).map((rest, e) => (rest > 0 ? y[e] / rest : 0.5)));
  return concatenate(restFrom(0), ...shares).map((x) => Math.min(1, x));
}

/** Passive solid is of the stiffest phase. */
export function mixtureSpace(
  layout: DesignSpace,
  filters: Operation[],
  firstSolids: () => Fractions,
  toField: DesignSpace['toField'],
): DesignSpace {
  const count = layout.passive.length;
  const passive = layout.passive.map((state) => (state === 1 ? 1 : FREE));
  const shares = filters.reduce((space, filter) => {
    const map = (): Operation => compose(filter, holdPassive(passive));
    return joinedSpace(space, { bounds: designBounds(passive), map }, space);
  }, layout);
  const { lower, upper } = shares.bounds;
  return {
    ...shares,
    map: (stage, variant) => compose(shares.map(stage, variant), dealOut(count)),
    startFrom: () =>
      variablesOf(firstSolids()).map((x, j) => Math.max(lower[j], Math.min(upper[j], x))),
    toField,
  };
}
