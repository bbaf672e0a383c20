// What drives the flow: the conditions at the ports, and the scales that follow from them.
import { InputError } from '../../core/errors.ts';
import { sumOf } from '../../core/numbers.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import type { Form } from '../../fem/assembly/form.ts';
import type { Unknowns } from '../../fem/assembly/unknowns.ts';
import { alongSides } from '../../fem/elements/quadrature.ts';
import { nodesOn } from '../../fem/elements/space.ts';
import type { Vector } from '../../mesh/grid.ts';
import { outerPressure } from '../../physics/navier-stokes.ts';
import type { Channel, Mouth } from './channel.ts';

/** Of a parabolic profile. */
const flowRateOf = ({ speed = 0, width }: Mouth): number => (2 / 3) * speed * width;

/** No slip on the walls. At a port the flow is square to it, with a given profile or a given pressure. */
export function portConditions(
  { mesh, mouths }: Channel,
  unknowns: Unknowns<'u' | 'v' | 'p'>,
): { constraints: Constraints; loads: Form } {
  const { u, v, p } = unknowns.fields;
  const constraints = new Constraints(unknowns);
  const loads: Form = [];
  const [inlets, outlets] = [true, false].map((inlet) =>
    mouths.filter((each) => each.inlet === inlet),
  );
  // With a speed at every port, as much must leave as enters, and the pressure has no level of its own.
  const closed = mouths.every(({ speed }) => speed !== undefined);
  const balance = closed ? sumOf(inlets.map(flowRateOf)) / sumOf(outlets.map(flowRateOf)) : 1;
  if (closed) constraints.prescribe(p, nodesOn(p.space, outlets[0].name).slice(0, 1));

  for (const mouth of mouths) {
    const { name, axis, outwards, pressure, inlet } = mouth;
    const [from, to] = mouth.span;
    const [across, along] = axis === 0 ? [u, v] : [v, u];
    constraints.prescribe(along, [name]);
    if (pressure !== undefined) {
      loads.push({ over: alongSides(mesh, name), law: outerPressure(unknowns.fields, pressure) });
      continue;
    }
    // The port has moved to the nearest grid lines, and keeps its flow rate.
    const rate = outwards * (inlet ? -1 : balance) * flowRateOf(mouth);
    const parabola = (point: Vector): number =>
      (6 * rate * (point[1 - axis] - from) * (to - point[1 - axis])) / (to - from) ** 3;
    constraints.prescribe(across, [name], parabola);
  }
  constraints.prescribe(u, ['wall']).prescribe(v, ['wall']);
  return { constraints, loads };
}

/** The peak speed v₀, the flow rate and the dissipation Φ₀ of plain channels. */
export type Scales = Record<'velocity' | 'outflow' | 'dissipation', number>;

/**
 * Poiseuille flow in a straight channel of width w and length L across the box from each inlet, at a
 * viscosity of 1: v₀ = Δp w² / 8L and Φ₀ = 16 v₀² L / 3w.
 */
export function scalesOf({ mouths }: Channel, size: Vector): Scales {
  const pressures = mouths.flatMap(({ pressure }) => pressure ?? []);
  const plain = mouths.map((mouth) => {
    const { axis, lead, width, inlet, pressure = 0 } = mouth;
    const others = mouths.filter((each) => each.inlet !== inlet);
    const length = lead + size[axis] + sumOf(others.map((each) => each.lead)) / others.length;
    const speed = mouth.speed ?? ((pressure - Math.min(...pressures)) * width ** 2) / (8 * length);
    return { ...mouth, speed, power: (16 * speed ** 2 * length) / (3 * width) };
  });
  const driven = plain.filter(({ speed }) => speed > 0);
  const sources = driven.some(({ inlet }) => inlet) ? driven.filter(({ inlet }) => inlet) : driven;
  if (sources.length === 0) {
    throw new InputError(
      'All ports have the same pressure, so nothing flows. Raise it at an inlet, or give that a speed.',
      ['inlets', 0],
    );
  }
  return {
    velocity: Math.max(...sources.map(({ speed }) => speed)),
    outflow: sumOf(sources.map(flowRateOf)),
    dissipation: sumOf(sources.map(({ power }) => power)),
  };
}
