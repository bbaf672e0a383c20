// From a cell's density to its share of the solid's stiffness, by SIMP or by RAMP.
// The density is negative where there is no cell.
function modulus(density, penalty, voidRatio, ramp) {
  const value = density[this.thread.x];
  if (value < 0) return 0;
  if (value === 0) return voidRatio;
  let share = Math.pow(value, penalty);
  if (ramp > 0) share = value / (1 + (Math.pow(2, penalty) - 2) * (1 - value));
  return voidRatio + (1 - voidRatio) * share;
}
