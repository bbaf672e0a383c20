// The two functions of ρ in the energy. Each writes its value and two derivatives into `out`.

/** Where the double well is lowest. */
export const [VOID_WELL, SOLID_WELL] = [0.05578, 0.94422];

const STEEPNESS = 50 * Math.LN10;

/** Eq. 122: ψ = ρ²(1 − ρ)², with steep walls that keep ρ between 0 and 1. */
export function doubleWell(rho: number, out: Float64Array): void {
  const low = 0.5 * Math.exp(-STEEPNESS * rho);
  const high = 0.5 * Math.exp(STEEPNESS * (rho - 1));
  out[0] = (rho * (1 - rho)) ** 2 + low + high;
  out[1] = 2 * rho * (1 - rho) * (1 - 2 * rho) + STEEPNESS * (high - low);
  out[2] = 2 - 12 * rho * (1 - rho) + STEEPNESS ** 2 * (high + low);
}

/** The printed b is a cubic spline that leaves 0 at the first of these knots, and reaches 1 at the last. */
const KNOTS = [0.065, 0.075, 0.925, 0.935];

/** Its coefficients step from 0 to 1 once, so its derivative is one quadratic B-spline. It is a sum of truncated cubes. */
const FACTORS = KNOTS.map(
  (knot) => -1 / KNOTS.reduce((all, other) => (other === knot ? all : all * (knot - other)), 1),
);

function printed(rho: number, out: Float64Array): void {
  out[0] = Number(rho >= KNOTS[3]);
  out[1] = out[2] = 0;
  for (let k = 0; rho < KNOTS[3] && rho > KNOTS[k]; k++) {
    const past = rho - KNOTS[k];
    out[0] += FACTORS[k] * past * past * past;
    out[1] += 3 * FACTORS[k] * past * past;
    out[2] += 6 * FACTORS[k] * past;
  }
}

/** Not the paper's: a smoothstep that is fitted to the γ_E of its first test. */
function fitted(rho: number, out: Float64Array): void {
  const s = Math.max(0, Math.min(1, (rho - 0.015) / 0.97));
  out[0] = s * s * (3 - 2 * s);
  out[1] = (6 * s * (1 - s)) / 0.97;
  out[2] = s > 0 && s < 1 ? (6 - 12 * s) / 0.97 ** 2 : 0;
}

/** Eqs. 119 and 120: the relative stiffness g = (0.1 + 0.9 b)³. */
function cubed(step: typeof printed): typeof printed {
  return (rho, out) => {
    step(rho, out);
    const f = 0.1 + 0.9 * out[0];
    const derivative = 0.9 * out[1];
    out[0] = f * f * f;
    out[1] = 3 * f * f * derivative;
    out[2] = 6 * f * derivative * derivative + 2.7 * f * f * out[2];
  };
}

export const STIFFNESS = { printed: cubed(printed), fitted: cubed(fitted) };
