// One entry of K u, gathered from the cells around its node. The node's own motion is taken off
// first: a translation costs no force, and in single precision it would drown the strain.
function product(state, modulus, weights, springs, matrix, corners) {
  const place = this.thread.x;
  if (weights[place] === 0) return 0;
  const component = Math.floor((place - this.constants.origin + 0.5) / this.constants.span);
  const node = place - component * this.constants.span;
  const order = this.constants.cornerCount * this.constants.components;
  let force = springs[place] * state[place];
  for (let a = 0; a < this.constants.cornerCount; a++) {
    const cell = node - corners[a];
    const row = (a * this.constants.components + component) * order;
    let sum = 0;
    for (let j = 0; j < this.constants.components; j++) {
      const own = state[node + j * this.constants.span];
      for (let b = 0; b < this.constants.cornerCount; b++) {
        const other = state[cell + corners[b] + j * this.constants.span];
        sum += matrix[row + b * this.constants.components + j] * (other - own);
      }
    }
    force += modulus[cell] * sum;
  }
  return force;
}
