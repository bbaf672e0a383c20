import { dot } from '../core/numbers.ts';
import type { Response } from '../optimize/formulation.ts';
import { inCase, type State } from './state.ts';

/** lᵀu for a probe l: summed over the load cases, or else one response for each. Of a series, only the largest. */
export function displacement(
  state: State,
  probe: Float64Array,
  loadCases: 'sum' | 'worst' = 'sum',
): Response[] {
  const values = state.cases.map((u) => dot(probe, u));
  if (loadCases === 'sum') {
    const value = values.reduce((sum, each) => sum + each);
    return [{ value, gradient: state.pullback(values.map(() => ({ probe }))) }];
  }
  const cases = state.series ? [values.indexOf(Math.max(...values))] : [...values.keys()];
  return cases.map((k) => ({ value: values[k], gradient: state.pullback(inCase(k, { probe })) }));
}
