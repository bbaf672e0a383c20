// Potassium chloride in water at 25 °C, in SI units.
import type { PumpProblem } from './schema.ts';

const PERMITTIVITY = 6.95e-10;
const THERMAL_VOLTAGE = 0.0257;
const FARADAY = 96485;
const DIFFUSIVITY = 2e-9;
const VISCOSITY = 1e-3;

type Scales = Record<'velocity' | 'frequency' | 'thinness' | 'power', number>;

export function scalesOf({ device }: PumpProblem): Scales {
  const length = 1e-6 * device.length;
  const debye = Math.sqrt((PERMITTIVITY * THERMAL_VOLTAGE) / (2 * FARADAY * device.concentration));
  const velocity = (PERMITTIVITY * THERMAL_VOLTAGE ** 2) / (VISCOSITY * length);
  return {
    // What a velocity of 1 is in µm/s, and an ω of 1 in kHz.
    velocity: 1e6 * velocity,
    frequency: DIFFUSIVITY / (debye * length) / (2e3 * Math.PI),
    thinness: debye / length,
    // The unit of viscous power, over that of electric power.
    power: (debye ** 2 * velocity) / (DIFFUSIVITY * length),
  };
}
