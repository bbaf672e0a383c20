// The numbers and the fields of a wing in flight.
import type { Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { sonicPressure } from '../../physics/aerodynamics.ts';
import { displacementField, stressField } from '../../problem/large-deformation.ts';
import { plotField } from '../../views/plot.ts';
import { workOf } from './coupling.ts';
import type { Flights, WingAnalysis } from './layout.ts';
import type { Wing } from './wing.ts';

export function describeWing(
  wing: Wing,
  baseline: Flights,
  { density, flights }: Pick<WingAnalysis, 'density' | 'flights'>,
): Frame {
  const { problem, outline } = wing;
  const { domain } = problem;
  const [fast, slow] = flights;
  const layout = (): Field => ({ shape: cellShape(domain), data: density });
  const shapes = flights.map(({ motion }) => wing.outlineMovedBy(motion));
  const points = [...fast.air.pressure.keys()];
  const supersonic = flights.some(
    ({ air, mach }) => Math.min(...air.pressure) < sonicPressure(mach),
  );
  return {
    iteration: 1,
    objective: fast.air.drag,
    change: 0,
    metrics: {
      dragRatio: fast.air.drag / baseline[0].air.drag,
      volume: wing.massOf(density),
      greyness: wing.massOf(density.map((value) => 4 * value * (1 - value))),
      highLift: fast.air.lift,
      lowLift: slow.air.lift,
      lowDrag: slow.air.drag,
      liftRatio: slow.air.lift / baseline[1].air.lift,
      workRatio: workOf(slow) / workOf(baseline[1]),
      highTravel: fast.motion[1],
      lowTravel: slow.motion[1],
    },
    fields: {
      density: layout,
      design: layout,
      displacement: () => displacementField(domain, fast.state, slow.state),
      outlines: () =>
        plotField(...shapes.map((shape) => points.map((k) => [shape[2 * k], shape[2 * k + 1]]))),
      plot: () =>
        plotField(
          ...flights.map(({ air }) =>
            points.map((k) => [outline[2 * k] / domain.size[0], -air.pressure[k]]),
          ),
        ),
      stress() {
        wing.setDensity(density);
        return stressField(problem, wing.body.solid, fast.state, wing.corners);
      },
    },
    solver: wing.body.solver.name,
    warnings: supersonic
      ? [
          'The air passes the speed of sound near the nose, and this flow has no shocks. Lower the speed.',
        ]
      : [],
  };
}
