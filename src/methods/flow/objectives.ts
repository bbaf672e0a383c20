import { InputError } from '../../core/errors.ts';
import type { Form, Law } from '../../fem/assembly/form.ts';
import type { Variable } from '../../fem/assembly/unknowns.ts';
import { alongSides, atPoints, type Quadrature } from '../../fem/elements/quadrature.ts';
import { cellAt } from '../../mesh/mesh.ts';
import { unit } from '../../mesh/vectors.ts';
import { dissipation, outflow, type Flow } from '../../physics/navier-stokes.ts';
import type { Channel } from './channel.ts';
import type { FlowProblem } from './schema.ts';

/** v·d at the output's point, if there is one. */
function speedAtOutput({ output }: FlowProblem, { mesh }: Channel, { u, v }: Flow): Form {
  if (!output) return [];
  const { point } = output.at;
  if (!point || cellAt(mesh, point) === undefined)
    throw new InputError('The output port must be a point inside the domain. Move it there.', [
      'output',
    ]);
  if (output.direction.every((part) => part === 0))
    throw new InputError('The output port has no direction. Give it one, such as [1, 0].', [
      'output',
    ]);
  const [x, y] = unit(output.direction);
  const law: Law = (at) => {
    at.term(u.value, x);
    at.term(v.value, y);
    return x * at.state[u.value] + y * at.state[v.value];
  };
  return [{ over: atPoints(mesh, [point]), law }];
}

function requireFreeOutflow({ mouths }: Channel): void {
  const open = mouths.filter(({ pressure }) => pressure !== undefined);
  if (open.length > 1 && open.some(({ name }) => name === 'outlets,0')) return;
  throw new InputError(
    'The flow from outlet 1 is fixed by the given speeds, so no design can raise it. Give it and ' +
      'one more port a pressure, or choose another objective.',
    ['outlets', 0],
  );
}

/** Each is a functional of the flow, so that one adjoint serves them all. */
export function functionalsOf(
  problem: FlowProblem,
  channel: Channel,
  cells: Quadrature,
  flow: Flow & { alpha: Variable },
): Record<FlowProblem['objective'], Form> {
  const { mesh } = channel;
  if (problem.objective === 'outflow') requireFreeOutflow(channel);
  return {
    dissipation: [{ over: cells, law: dissipation(flow, flow.alpha) }],
    velocity: speedAtOutput(problem, channel, flow),
    outflow: [{ over: alongSides(mesh, 'outlets,0'), law: outflow(flow) }],
  };
}
