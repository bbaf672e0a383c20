import { concatenate } from '../linalg/dense.ts';
import type { Constraint } from '../optimize/formulation.ts';
import type { DesignSpace } from './design-space.ts';

/** Two designs side by side, such as a layout and its material. Only the first is eroded and dilated. */
export function joinedSpace(
  first: DesignSpace,
  second: Pick<DesignSpace, 'bounds' | 'map'>,
  table: Pick<DesignSpace, 'startFrom' | 'toField'>,
): DesignSpace {
  const split = first.bounds.lower.length;
  const rest = new Float64Array(second.bounds.lower.length);
  const { constraint } = first;
  const padded = (at: (x: Float64Array) => Constraint) => (x: Float64Array) => {
    const found = at(x.subarray(0, split));
    return { ...found, gradient: concatenate(found.gradient, rest) };
  };
  return {
    ...first,
    ...table,
    bounds: {
      lower: concatenate(first.bounds.lower, second.bounds.lower),
      upper: concatenate(first.bounds.upper, second.bounds.upper),
    },
    map(stage, variant) {
      const maps = [first.map(stage, variant), second.map(stage, 'nominal')];
      return (x) => {
        const [a, b] = [maps[0](x.subarray(0, split)), maps[1](x.subarray(split))];
        const { length } = a.value;
        return {
          value: concatenate(a.value, b.value),
          pullback: (gradient) =>
            concatenate(
              a.pullback(gradient.subarray(0, length)),
              b.pullback(gradient.subarray(length)),
            ),
        };
      };
    },
    constraint: constraint && ((stage) => padded(constraint(stage))),
  };
}
