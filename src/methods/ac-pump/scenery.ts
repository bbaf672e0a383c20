// What there is to see of an array: the water near its floor, over one period of the voltage.
import { once } from '../../core/memo.ts';
import { nodesOn, type Space } from '../../fem/elements/space.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { tableOf, type Field } from '../../mesh/field.ts';
import { centreOf, cellsIn, outlineOf, pointOf, sidesAlong } from '../../mesh/mesh.ts';
import { plus } from '../../mesh/vectors.ts';
import type { Frame } from '../../optimize/frame.ts';
import { flowFields } from '../../physics/flow-fields.ts';
import type { ElectrodeArray } from './array.ts';
import type { Charged, LinearPump } from './linear-pump.ts';
import { slipFlow } from './stokes.ts';

/** A coating is drawn at full thickness from this δ on. */
const THICKEST = 5;

/** The nodes in sight, each as a node of the mesh in one of its copies, and the cells among them. */
function windowOn(
  { mesh, shown, alternates }: ElectrodeArray,
  space: Space,
): { nodes: [node: number, copy: number][]; cells: number[][] } {
  const [left, right] = ['left', 'right'].map((name) =>
    nodesOn(space, name).sort((a, b) => pointOf(space, a)[1] - pointOf(space, b)[1]),
  );
  const across = new Map(left.map((node, k) => [node, right[k]]));
  const nodes: [number, number][] = [];
  const numbers = new Int32Array(2 * space.nodeCount).fill(-1);
  function numberOf(node: number, copy: number): number {
    const twin = copy > 0 ? across.get(node) : undefined;
    if (twin !== undefined) return numberOf(twin, copy - 1);
    const key = copy * space.nodeCount + node;
    if (numbers[key] < 0) numbers[key] = nodes.push([node, copy]) - 1;
    return numbers[key];
  }
  const low = cellsIn(mesh).filter((cell) => centreOf(outlineOf(mesh, cell))[1] < shown);
  const { cellNodes, cellStart } = space;
  const cells = (alternates ? [0, 1] : [0]).flatMap((copy) =>
    low.map((cell) =>
      Array.from(cellNodes.subarray(cellStart[cell], cellStart[cell + 1]), (node) =>
        numberOf(node, copy),
      ),
    ),
  );
  return { nodes, cells };
}

/** Each edge of each electrode: its ends, its sign and the coating's share on it. */
function stretchesOf({ mesh, electrodes, coating }: ElectrodeArray): number[][] {
  return electrodes.flatMap((electrode) =>
    mesh.boundaries[electrode.name].map((edge) => {
      const ends = edge.map((point) => pointOf(mesh, point));
      const [a, b] = ends.map(
        (end) => coating.values[coating.indexAt(coating.degree ? end : centreOf(ends))],
      );
      return [...ends.flat(), electrode.voltageAt(ends[0][0])[0], (a + b) / 2];
    }),
  );
}

/** Along a flat wall: the mean slip on each edge of the mesh, and none in the gaps. */
function slipProfile(array: ElectrodeArray, space: Space, energies: Float64Array): Field {
  const { mesh, electrodes, period } = array;
  const stretches = stretchesOf(array);
  let edge = 0;
  const rows = electrodes.flatMap(({ name }) => {
    const own = sidesAlong(mesh, name).map((side) => {
      const [from, to] = space.nodesAlong([side]);
      const [left, , right, , , share] = stretches[edge++];
      return { left, right, slip: (share * (energies[from] - energies[to])) / (right - left) };
    });
    const middles = own.map(({ left, right, slip }) => [(left + right) / 2, slip]);
    return [[own[0].left, 0], ...middles, [own[own.length - 1].right, 0]];
  });
  return tableOf([[0, 0], ...rows, [period, 0]]);
}

export function sceneryOf(pump: LinearPump, { potential, energies }: Charged): Frame['fields'] {
  const { array } = pump;
  const { space } = pump.electrics.potential.real;
  const { period, alternates } = array;
  const sight = once(() => windowOn(array, space));
  function inSight({ shape, data }: Field, flip = 1): Field {
    const { nodes } = sight();
    const width = shape.at(1) ?? 1;
    const values = new Float64Array(width * nodes.length).map((_, k) => {
      const [node, copy] = nodes[Math.floor(k / width)];
      return (copy ? flip : 1) * data[width * node + (k % width)];
    });
    return { shape: shape.with(0, nodes.length), data: values };
  }
  const alternating = (data: Float64Array): Field => inSight({ shape: [data.length], data }, -1);

  const water = once(() => {
    // A field may be asked for after its run has given up its memory.
    const { flow, state } = Workspace.lend((workspace) => slipFlow(workspace, pump, energies));
    const fields = flowFields(flow, state);
    const stream = fields.stream();
    // The penalty enforces no-slip only weakly, and walls are drawn where the velocity is exactly zero.
    for (const node of nodesOn(space, 'insulator'))
      state[flow.u.offset + node] = state[flow.v.offset + node] = 0;
    return { ...fields, stream };
  });

  return {
    nodes: () =>
      tableOf(sight().nodes.map(([node, copy]) => plus(pointOf(space, node), [period, 0], copy))),
    cells: () => tableOf(sight().cells),
    electrodes: () =>
      tableOf(
        (alternates ? [0, 1] : [0]).flatMap((copy) =>
          stretchesOf(array).map(([x0, y0, x1, y1, sign, share]) => [
            ...[x0 + copy * period, y0, x1 + copy * period, y1],
            copy ? -sign : sign,
            Math.min(1, (1 / share - 1) / THICKEST),
          ]),
        ),
      ),
    potential: () => alternating(potential[0]),
    potentialImaginary: () => alternating(potential[1]),
    velocity: () => inSight(water().velocity()),
    speed: () => inSight(water().speed()),
    stream: () => inSight(water().stream),
    ...(array.flat && { profile: () => slipProfile(array, space, energies) }),
  };
}
