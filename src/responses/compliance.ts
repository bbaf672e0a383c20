import type { Response } from '../optimize/formulation.ts';
import { inCase, type State } from './state.ts';

export const worksOf = (state: State): number[] => state.cases.map((_, k) => state.workOf(k));

/** c = fᵀu, the work that the loads do: summed over the load cases, or else one response for each. */
export function compliance(state: State, loadCases: 'sum' | 'worst' = 'sum'): Response[] {
  const works = worksOf(state);
  if (loadCases === 'worst')
    return works.map((value, k) => ({ value, gradient: state.pullback(inCase(k, { work: 1 })) }));
  const value = works.reduce((sum, work) => sum + work);
  return [{ value, gradient: state.pullback(works.map(() => ({ work: 1 }))) }];
}
