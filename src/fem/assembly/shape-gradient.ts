// The derivative of a functional by the mesh's points, with every nodal value carried along.
import { integrate } from './assemble.ts';
import { Point, type Form, type Integral } from './form.ts';
import { lagrange, type Space } from '../elements/space.ts';
import type { Unknowns } from './unknowns.ts';

/** Laws do not say how they depend on the place and the normal, so that is found by differences. */
const NUDGE = 1e-6;

/** Adds the derivative of ∫ ℓ. For a functional ℓ is the law's value, and for a weak form it is −flux·λ. */
function addIntegral(
  unknowns: Unknowns,
  { over, law }: Integral,
  corners: Space,
  gradient: Float64Array,
  state: Float64Array,
  adjoint?: Float64Array,
): void {
  const { mesh } = unknowns;
  const { shapes } = corners.tabulate(over);
  const count = 3 * unknowns.variables.length;
  const tests = new Float64Array(count);
  const probe = new Point(count);
  let place = 0;

  /** ℓ at the point, once that is shifted and its normal turned. */
  function densityAt(at: Point, x: number, y: number, turn: number): number {
    probe.x = at.x + x;
    probe.y = at.y + y;
    probe.normalX = at.normalX - turn * at.normalY;
    probe.normalY = at.normalY + turn * at.normalX;
    probe.flux.fill(0);
    const value = law(probe) ?? 0;
    if (!adjoint) return value;
    let work = 0;
    for (let c = 0; c < count; c++) work -= probe.flux[c] * tests[c];
    return work;
  }
  const derivativeOf = (at: Point, x: number, y: number, turn: number): number =>
    (densityAt(at, x, y, turn) - densityAt(at, -x, -y, -turn)) / (2 * NUDGE);

  /** ∂ℓ/∂state[trial] */
  function byChannel({ flux, tangent }: Point, trial: number): number {
    if (!adjoint) return flux[trial];
    let sum = 0;
    for (let test = 0; test < count; test++) sum -= tests[test] * tangent[test * count + trial];
    return sum;
  }

  integrate(unknowns, [{ over, law }], state, {
    point(at, dofs) {
      if (adjoint) dofs.read(adjoint, tests);
      probe.state.set(at.state);
      probe.cell = at.cell;
      const density = densityAt(at, 0, 0, 0);
      const { normalX, normalY, flux, weight } = at;
      const onSide = normalX !== 0 || normalY !== 0;

      // A motion V changes the integral by ∫ Tᵢⱼ ∂ⱼVᵢ + ∂ᵢℓ Vᵢ. Cells swell by ∇·V, and sides
      // stretch by t·∂ₜV and turn by −n·∂ₜV, where t = (−n_y, n_x).
      const torque = onSide ? derivativeOf(at, 0, 0, NUDGE) : 0;
      const pullX = -density * normalY - torque * normalX;
      const pullY = density * normalX - torque * normalY;
      let xx = onSide ? -pullX * normalY : density;
      let xy = pullX * normalX;
      let yx = -pullY * normalY;
      let yy = onSide ? pullY * normalX : density;

      // Every derivative changes by −(∇V)ᵀ∇u, and that of a test function too.
      for (let x = 1, y = 2; x < count; x += 3, y += 3) {
        const alongX = byChannel(at, x);
        const alongY = byChannel(at, y);
        xx += tests[x] * flux[x] - at.state[x] * alongX;
        xy += tests[x] * flux[y] - at.state[x] * alongY;
        yx += tests[y] * flux[x] - at.state[y] * alongX;
        yy += tests[y] * flux[y] - at.state[y] * alongY;
      }
      at.tangent.fill(0);

      const byX = derivativeOf(at, NUDGE, 0, 0);
      const byY = derivativeOf(at, 0, NUDGE, 0);
      for (let k = 0; k < mesh.corners; k++, place += 3) {
        const first = 2 * mesh.cells[mesh.corners * at.cell + k];
        const value = shapes[place];
        gradient[first] += weight * (xx * shapes[place + 1] + xy * shapes[place + 2] + byX * value);
        gradient[first + 1] +=
          weight * (yx * shapes[place + 1] + yy * shapes[place + 2] + byY * value);
      }
    },
  });
}

/**
 * dΦ/dX = ∂Φ/∂X − λᵀ ∂R/∂X at a solved state, for the λ of `adjointOf`. It is laid out as the mesh's
 * points. Integrals must be over cells or along sides, and what is prescribed keeps its nodal values.
 */
export function shapeGradient(
  unknowns: Unknowns,
  functional: Form,
  form: Form,
  state: Float64Array,
  adjoint: Float64Array,
): Float64Array {
  const corners = lagrange(unknowns.mesh, 1);
  const gradient = new Float64Array(unknowns.mesh.points.length);
  for (const integral of functional) addIntegral(unknowns, integral, corners, gradient, state);
  for (const integral of form) addIntegral(unknowns, integral, corners, gradient, state, adjoint);
  return gradient;
}
