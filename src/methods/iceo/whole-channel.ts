// What is shown and saved: the half that was solved, with its mirror image below.
import { nodalField } from '../../fem/assembly/sampling.ts';
import type { Variable } from '../../fem/assembly/unknowns.ts';
import { tableOf, type Field } from '../../mesh/field.ts';
import type { Frame } from '../../optimize/frame.ts';
import { flowFields, peakSpeed } from '../../physics/flow-fields.ts';
import type { Pump } from './pump.ts';
import { periodOf, type IceoProblem } from './schema.ts';

/** The order of a cell's nodes that keeps its image anticlockwise. */
const TURNED: Record<number, number[]> = { 6: [0, 2, 1, 5, 4, 3], 9: [0, 3, 2, 1, 7, 6, 5, 4, 8] };

const [EVEN, ODD] = [1, -1];

export function flowMetrics(netFlow: number, pump: Pump): Frame['metrics'] {
  return { flowRate: Math.abs(netFlow), netFlow, peakSpeed: peakSpeed(pump, pump.state) };
}

/** They follow the pump's state. */
export function channelFields(problem: IceoProblem, pump: Pump): Frame['fields'] {
  const { state, potential, charge } = pump;
  const { mesh } = pump.u.space;
  const flow = flowFields(pump, state);
  const [nodes, cells] = [flow.nodes(), flow.cells()];
  const [[nodeCount], [cellCount, width]] = [nodes.shape, cells.shape];
  const own = Array.from({ length: nodeCount }, (_, node) => node);
  const onAxis = (node: number): boolean => nodes.data[2 * node + 1] < 1e-12;
  const above = own.filter((node) => !onAxis(node));
  const images = [...own];
  above.forEach((node, k) => (images[node] = nodeCount + k));

  /** With a sign for each component. */
  function doubled(data: Float64Array, ...signs: number[]): Field {
    const count = nodeCount + above.length;
    const whole = new Float64Array(signs.length * count);
    signs.forEach((sign, component) => {
      for (const node of own) {
        const value = sign === ODD && onAxis(node) ? 0 : data[signs.length * node + component];
        whole[signs.length * node + component] = value;
        whole[signs.length * images[node] + component] = sign * value || 0;
      }
    });
    return { shape: signs.length > 1 ? [count, signs.length] : [count], data: whole };
  }
  const valuesOf = (variable: Variable): Float64Array => nodalField(state, [variable]).data;
  /** 1 − γ. A sharp solid has 1 inside, and 0 on its wall. */
  function solidity(): Float64Array {
    const wet = nodalField(new Float64Array(state.length).fill(1), [pump.u]).data;
    return valuesOf(pump.solid).map((value, node) => (wet[node] ? value : 1));
  }
  const end = periodOf(problem) / 2;
  const corner = own.find((node) => onAxis(node) && nodes.data[2 * node] < 1e-12 - end) ?? 0;

  return {
    nodes: () => doubled(nodes.data, EVEN, ODD),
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
    walls: () => doubled(solidity(), EVEN),
    gamma() {
      const gamma = solidity().map((solid) => 1 - solid);
      return doubled(gamma, EVEN);
    },
    electrodes: () =>
      tableOf([1, -1].map((side) => [side * end, side, -side * end, side, side, 0])),
    velocity: () => doubled(flow.velocity().data, EVEN, ODD),
    speed: () => doubled(flow.speed().data, EVEN),
    pressure() {
      // The flow was solved without the osmotic part.
      const [a, b] = [charge.real, charge.imaginary].map(valuesOf);
      const whole = valuesOf(pump.p).map(
        (rest, node) => rest + (a[node] ** 2 + b[node] ** 2) / (2 * problem.debyeLength) ** 2,
      );
      return doubled(whole, EVEN);
    },
    stream() {
      const psi = flow.stream().data.map((value, _, all) => value - all[corner]);
      return doubled(psi, ODD);
    },
    charge: () => doubled(valuesOf(charge.real), ODD),
    chargeImaginary: () => doubled(valuesOf(charge.imaginary), ODD),
    potential: () => doubled(valuesOf(potential.real), ODD),
    potentialImaginary: () => doubled(valuesOf(potential.imaginary), ODD),
  };
}
