// One sweep of the Chebyshev smoother. `before` is the state of a sweep earlier.
function relax(state, before, load, product, weights, keep, gain) {
  const place = this.thread.x;
  const residual = load[place] - product[place];
  return state[place] + keep * (state[place] - before[place]) + gain * weights[place] * residual;
}
