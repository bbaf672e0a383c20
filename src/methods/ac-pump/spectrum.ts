// The linear model at many frequencies, for about the price of one.
import { dot } from '../../core/numbers.ts';
import type { Complex } from '../../fem/assembly/complex.ts';
import { partOf } from '../../fem/assembly/unknowns.ts';
import { DenseLu, zeroRows } from '../../linalg/dense-lu.ts';
import { addScaled, combine } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { Bulk } from './bulk.ts';
import { leakOf } from './double-layer.ts';
import type { LinearPump } from './linear-pump.ts';

export interface Response {
  omega: number;
  velocity: number;
  admittance: Complex;
}

const SHAPES_PER_ELECTRODE = 28;

/** A Krylov basis of (K + C)⁻¹ C, orthonormal in K + C. */
function shapesOf(bulk: Bulk, ones: Float64Array, electrodes: number): Float64Array[] {
  const [shapes, loads]: Float64Array[][] = [[], []];
  for (let k = 0; k < SHAPES_PER_ELECTRODE * electrodes && shapes.length < ones.length; k++) {
    const load = bulk.charge(shapes.at(-electrodes) ?? ones, k % electrodes);
    const whole = dot(bulk.respond(load), load);
    // A second pass removes what rounding has left of the first.
    for (let pass = 0; pass < 2; pass++)
      shapes.forEach((earlier, j) => addScaled(load, -dot(earlier, load), loads[j]));
    const shape = bulk.respond(load);
    const energy = dot(shape, load);
    if (!(energy > 1e-18 * whole)) continue;
    shapes.push(combine([energy ** -0.5, shape]));
    loads.push(combine([energy ** -0.5, load]));
  }
  return shapes;
}

/** Of a solved pump whose electrodes each have one real voltage, and react only if they are bare. */
export function spectrumOf(workspace: Workspace, pump: LinearPump, omegas: number[]): Response[] {
  const { walls, electrics, bare } = pump;
  const { real, imaginary } = electrics.potential;
  const bulk = new Bulk(workspace, pump);
  const ones = new Float64Array(bulk.sites.length).fill(1);
  const shapes = shapesOf(bulk, ones, walls.length);
  const { length } = shapes;
  const project = (load: Float64Array): number[] => shapes.map((shape) => dot(shape, load));
  const parts = walls.map(({ electrode, reaction }, k) => ({
    reaction,
    storage: shapes.map((shape) => project(bulk.charge(shape, k))),
    drive: project(combine([electrode.voltageAt(0)[0], bulk.charge(ones, k)])),
  }));

  // The slip and the current read the potential on the electrodes alone.
  const state = pump.state.slice();
  return omegas.map((omega) => {
    // With y = Y / Λ on each electrode, K + Σ y C is the identity + Σ (y − 1) C in these shapes.
    const rows = zeroRows(2 * length);
    const load = new Float64Array(2 * length);
    rows.forEach((row, i) => (row[i] = 1));
    for (const { reaction, storage, drive } of parts) {
      const [leak] = leakOf(reaction, omega);
      const [a, b] = [leak[0] / bare, leak[1] / bare + omega];
      storage.forEach((entries, i) => {
        load[i] += a * drive[i];
        load[length + i] += b * drive[i];
        entries.forEach((entry, j) => {
          rows[i][j] += (a - 1) * entry;
          rows[i][length + j] -= b * entry;
          rows[length + i][j] += b * entry;
          rows[length + i][length + j] += (a - 1) * entry;
        });
      });
    }
    const weights = new DenseLu(rows).solve(load);
    [real, imaginary].forEach((variable, part) => {
      const values = new Float64Array(ones.length);
      shapes.forEach((shape, k) => addScaled(values, weights[part * length + k], shape));
      bulk.scatter(values, partOf(state, variable));
    });
    return { omega, velocity: pump.velocity(state), admittance: pump.admittance(state, omega) };
  });
}
