// Functions of the phase ωt, given at equally spaced instants of one period.
import { dot } from '../../core/numbers.ts';
import type { Complex } from '../../fem/assembly/complex.ts';

export const phaseOf = (instant: number, count: number): number => (2 * Math.PI * instant) / count;

/** The amplitudes aₘ of Σ Re(aₘ e^{imωt}), from the mean up to half the number of instants. */
export function harmonicsOf(samples: Float64Array): Complex[] {
  const { length } = samples;
  return Array.from({ length: length / 2 + 1 }, (_, m) => {
    const weight = (m === 0 || m === length / 2 ? 1 : 2) / length;
    const [real, imaginary] = [Math.cos, Math.sin].map((wave) =>
      samples.reduce((sum, value, k) => sum + value * wave(m * phaseOf(k, length)), 0),
    );
    return [weight * real, -weight * imaginary];
  });
}

/** Their sum at a phase. Each may be damped and delayed as a diffusing wave is, by e^{−√(im) depth}. */
export function waveAt(harmonics: Complex[], phase: number, depth = 0): number {
  return harmonics.reduce((sum, [real, imaginary], m) => {
    const lag = depth * Math.sqrt(m / 2);
    const angle = m * phase - lag;
    return sum + Math.exp(-lag) * (real * Math.cos(angle) - imaginary * Math.sin(angle));
  }, 0);
}

/**
 * The matrix of a derivative of any order, which multiplies harmonic m by (im)^order and the mean by
 * `ofMean`. The highest harmonic has no sine, so it is not turned: nothing is then left undamped.
 */
export function derivativeRows(count: number, order: number, ofMean = 0): Float64Array[] {
  const kernel = new Float64Array(count).map((_, lag) => {
    let sum = ofMean + (count / 2) ** order * (-1) ** lag;
    for (let m = 1; m < count / 2; m++)
      sum += 2 * m ** order * Math.cos(m * phaseOf(lag, count) + (order * Math.PI) / 2);
    return sum / count;
  });
  return Array.from(kernel, (_, i) => kernel.map((__, j) => kernel[(i - j + count) % count]));
}

export function applied(rows: Float64Array[], vector: Float64Array): Float64Array {
  const product = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) product[i] = dot(rows[i], vector);
  return product;
}
