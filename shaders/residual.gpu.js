// f − K u, where there is an unknown.
function residual(load, product, weights) {
  const place = this.thread.x;
  if (weights[place] === 0) return 0;
  return load[place] - product[place];
}
