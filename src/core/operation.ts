export interface Differentiable<Input = Float64Array, Output = Float64Array> {
  value: Output;
  /** The reverse derivative: turns ∂f/∂output into ∂f/∂input. */
  pullback(outputGradient: Output): Input;
}

/**
 * A differentiable step between the design variables and an objective. An operation owns the
 * arrays that it returns and fills them again on its next call.
 */
export type Operation<Input = Float64Array, Output = Float64Array> = (
  input: Input,
) => Differentiable<Input, Output>;

export const identity: Operation = (input) => ({ value: input, pullback: (gradient) => gradient });

/** Each operation acts on the value of the one before. */
export const compose = (...operations: Operation[]): Operation => operations.reduce(chain);

/** second ∘ first, with the chain rule. */
export function chain<Input, Middle, Output>(
  first: Operation<Input, Middle>,
  second: Operation<Middle, Output>,
): Operation<Input, Output> {
  return (input) => {
    const inner = first(input);
    const outer = second(inner.value);
    return { value: outer.value, pullback: (gradient) => inner.pullback(outer.pullback(gradient)) };
  };
}
