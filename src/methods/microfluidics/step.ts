import { sample } from '../../fem/assembly/sampling.ts';
import type { Unknowns } from '../../fem/assembly/unknowns.ts';
import { alongSides } from '../../fem/elements/quadrature.ts';
import type { Flow } from '../../physics/navier-stokes.ts';
import { ledgeMesh, type FlowScene } from './plane-flow.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { wrongSize } from './solution.ts';

/** Where the flow along a level wall turns backwards, and where it last turns forwards again. */
function backflow(
  unknowns: Unknowns,
  { u }: Flow,
  state: Float64Array,
  wall: string,
): number[] | undefined {
  const over = alongSides(unknowns.mesh, wall);
  const places = sample(unknowns, state, over, ({ x }) => x);
  const shears = sample(unknowns, state, over, (at) => -at.normalY * at.state[u.y]);
  const order = Array.from(places.keys()).sort((a, b) => places[a] - places[b]);
  const backwards = (point: number): boolean => shears[point] < 0;
  /** The zero between a point and the next. Past the last point, it lies beyond the wall. */
  function crossing(index: number): number {
    const [a, b] = [order[index], order[index + 1]];
    return places[a] + ((places[b] - places[a]) * shears[a]) / (shears[a] - shears[b]);
  }
  if (!order.some(backwards)) return undefined;
  return [crossing(order.findIndex(backwards) - 1), crossing(order.findLastIndex(backwards))];
}

/** The backward-facing step, half as high as the domain. Re = 2h v̄ / ν, with the mean inlet speed v̄ = 1. */
export function stepScene({ domain, reynolds, inletLength }: MicrofluidicsProblem): FlowScene {
  const [width, height] = domain.size;
  const h = height / 2;
  const lip = inletLength * h;
  if (width < lip + h)
    throw wrongSize('The step leaves no room behind it. Widen the domain, or shorten inletLength.');

  const sides = ['wall', 'wall', 'floor', 'outlet', 'ceiling', 'inlet'];
  const walls = ['wall', 'floor', 'ceiling'];
  return {
    mesh: ledgeMesh(domain, lip, sides),
    fluid: { density: reynolds / height, viscosity: 1 },
    drive(constraints, { u, v }) {
      constraints
        .prescribe(u, ['inlet'], ([, y]) => (6 * (y - h) * (height - y)) / h ** 2)
        .prescribe(u, walls)
        .prescribe(v, ['inlet', ...walls]);
      return [];
    },
    read(unknowns, flow, state) {
      const [floor, ceiling] = ['floor', 'ceiling'].map((wall) =>
        backflow(unknowns, flow, state, wall)?.map((x) => (x - lip) / h),
      );
      const cutOff = [floor, ceiling].some((bubble) => Number.isNaN(bubble?.[1]));
      const reattachment = floor ? floor[1] || (width - lip) / h : 0;
      return {
        objective: reattachment,
        metrics: {
          reattachment,
          ...(ceiling && !cutOff && { ceilingFrom: ceiling[0], ceilingTo: ceiling[1] }),
        },
        warnings: cutOff
          ? ['An eddy reaches the outlet, which distorts it. Widen the domain.']
          : [],
      };
    },
  };
}
