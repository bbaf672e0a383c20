import { integrate } from '../../fem/assembly/assemble.ts';
import { alongSides } from '../../fem/elements/quadrature.ts';
import { peakSpeed } from '../../physics/flow-fields.ts';
import { outerPressure, outflow } from '../../physics/navier-stokes.ts';
import { ledgeMesh, type FlowScene } from './plane-flow.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { along, profileOf, SHARES, wrongSize } from './solution.ts';

/**
 * A channel half as deep as the domain is high, which turns down at its end. The pressure would drive
 * a peak speed of 1 through a straight channel as long as its middle line.
 */
export function bendScene({ domain, reynolds }: MicrofluidicsProblem): FlowScene {
  const [width, height] = domain.size;
  const depth = height / 2;
  if (width < height)
    throw wrongSize('The bend needs a domain at least as wide as it is high. Widen it.');

  const sides = ['wall', 'wall', 'outlet', 'wall', 'wall', 'inlet'];
  const pressure = (8 * (width + depth)) / depth ** 2;
  return {
    mesh: ledgeMesh(domain, width - depth, sides),
    fluid: { density: reynolds / depth, viscosity: 1 },
    drive(constraints, flow) {
      constraints.prescribe(flow.u, ['wall']).prescribe(flow.v, ['wall']);
      return [{ over: alongSides(flow.u.space.mesh, 'inlet'), law: outerPressure(flow, pressure) }];
    },
    read(unknowns, flow, state) {
      const [inflow, flowRate] = ['inlet', 'outlet'].map((name) => {
        const over = alongSides(unknowns.mesh, name);
        return Math.abs(integrate(unknowns, [{ over, law: outflow(flow) }], state));
      });
      const peakVelocity = peakSpeed(flow, state);
      const ceiling = [0, width].map((x) => [x, height]);
      const pressures = along(unknowns, state, ceiling, flow.p.value);
      // Along the straight leg the true pressure only falls.
      const rise = pressures
        .filter((_, k) => SHARES[k] * width <= width - depth)
        .reduce((sum, value, k) => sum + Math.max(0, value - (pressures[k - 1] ?? value)), 0);
      return {
        objective: flowRate,
        metrics: {
          flowRate,
          inflow,
          peakVelocity,
          peakReynolds: reynolds * peakVelocity,
          pressureRipple: rise / pressure,
        },
        fields: { profile: profileOf(width, pressures) },
      };
    },
  };
}
