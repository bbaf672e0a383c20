// leftₑᵀ k rightₑ for one cell. Each cell's values lie together, with their rigid motion taken off.
function sensitivity(left, right, matrix) {
  const start = this.thread.x * this.constants.order;
  let sum = 0;
  for (let i = 0; i < this.constants.order; i++) {
    let force = 0;
    for (let j = 0; j < this.constants.order; j++) {
      force += matrix[i * this.constants.order + j] * right[start + j];
    }
    sum += left[start + i] * force;
  }
  return sum;
}
