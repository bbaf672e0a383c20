// What is shown and saved: the half that was solved, with its mirror image below.
import { Display } from '../../fem/assembly/sampling.ts';
import type { Variable } from '../../fem/assembly/unknowns.ts';
import { tableOf, type Field } from '../../mesh/field.ts';
import type { Frame } from '../../optimize/frame.ts';
import { flowFields, peakSpeed } from '../../physics/flow-fields.ts';
import type { Pump } from './pump.ts';
import { periodOf, type IceoProblem } from './schema.ts';

/** The order of a cell's nodes that keeps its image anticlockwise. */
const TURNED: Record<number, number[]> = { 6: [0, 2, 1, 5, 4, 3], 9: [0, 3, 2, 1, 7, 6, 5, 4, 8] };

const [EVEN, ODD] = [1, -1];

/** 1 − γ. A sharp solid has 1 inside, and 0 on its wall. */
function solidityOf(pump: Pump, display: Display): Field {
  const { shape, data } = display.fieldOf(pump.state, [pump.solid]);
  const wet = display.fieldOf(new Float64Array(pump.state.length).fill(1), [pump.u]).data;
  return { shape, data: data.map((value, node) => (wet[node] ? value : 1)) };
}

export function flowMetrics(netFlow: number, pump: Pump): Frame['metrics'] {
  return { flowRate: Math.abs(netFlow), netFlow, peakSpeed: peakSpeed(pump, pump.state) };
}

/** They follow the pump's state. */
export function channelFields(problem: IceoProblem, pump: Pump): Frame['fields'] {
  const { state, potential, charge } = pump;
  const { mesh } = pump.u.space;
  const display = new Display(mesh);
  const [nodes, cells] = [display.fields.nodes(), display.fields.cells()];
  const [[nodeCount], [cellCount, width]] = [nodes.shape, cells.shape];
  const own = Array.from({ length: nodeCount }, (_, node) => node);
  const onAxis = (node: number): boolean => nodes.data[2 * node + 1] < 1e-12;
  const above = own.filter((node) => !onAxis(node));
  const images = [...own];
  above.forEach((node, k) => (images[node] = nodeCount + k));

  /** With a sign for each component. */
  function doubled({ shape, data }: Field, ...signs: number[]): Field {
    const whole = new Float64Array(signs.length * (nodeCount + above.length));
    signs.forEach((sign, component) => {
      for (const node of own) {
        const value = sign === ODD && onAxis(node) ? 0 : data[signs.length * node + component];
        whole[signs.length * node + component] = value;
        whole[signs.length * images[node] + component] = sign * value || 0;
      }
    });
    return { shape: shape.with(0, nodeCount + above.length), data: whole };
  }
  const odd = (variable: Variable) => (): Field => doubled(display.fieldOf(state, [variable]), ODD);
  const walls = (): Field => doubled(solidityOf(pump, display), EVEN);
  const flow = flowFields(pump, state, display);
  const end = periodOf(problem) / 2;
  const corner = own.find((node) => onAxis(node) && nodes.data[2 * node] < 1e-12 - end) ?? 0;

  return {
    nodes: () => doubled(nodes, EVEN, ODD),
    cells() {
      const turned = cells.data.map(
        (_, k) => images[cells.data[k - (k % width) + TURNED[width][k % width]]],
      );
      return { shape: [2 * cellCount, width], data: Float64Array.from([...cells.data, ...turned]) };
    },
    solid: () => ({
      shape: [2 * cellCount],
      data: Float64Array.from([...mesh.regions, ...mesh.regions]),
    }),
    walls,
    gamma() {
      const { shape, data } = walls();
      return { shape, data: data.map((solid) => 1 - solid) };
    },
    electrodes: () =>
      tableOf([1, -1].map((side) => [side * end, side, -side * end, side, side, 0])),
    velocity: () => doubled(flow.velocity(), EVEN, ODD),
    speed: () => doubled(flow.speed(), EVEN),
    pressure() {
      // The flow was solved without the osmotic part.
      const { shape, data } = flow.pressure();
      const parts = display.fieldOf(state, [charge.real, charge.imaginary]).data;
      const osmotic = (node: number): number =>
        (parts[2 * node] ** 2 + parts[2 * node + 1] ** 2) / (2 * problem.debyeLength) ** 2;
      return doubled({ shape, data: data.map((rest, node) => rest + osmotic(node)) }, EVEN);
    },
    stream() {
      const { shape, data } = flow.stream();
      return doubled({ shape, data: data.map((value) => value - data[corner]) }, ODD);
    },
    charge: odd(charge.real),
    chargeImaginary: odd(charge.imaginary),
    potential: odd(potential.real),
    potentialImaginary: odd(potential.imaginary),
  };
}
