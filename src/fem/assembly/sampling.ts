// Reading fields at points, and carrying them to other spaces and meshes.
import { memoized } from '../../core/memo.ts';
import type { Field } from '../../mesh/field.ts';
import { pointOf, type Mesh } from '../../mesh/mesh.ts';
import { integrate } from './assemble.ts';
import type { Point } from './form.ts';
import { atPoints, type Quadrature } from '../elements/quadrature.ts';
import { lagrange, type Space } from '../elements/space.ts';
import { partOf, type Unknowns, type Variable } from './unknowns.ts';

/** What a function makes of the state at each point of a quadrature. */
export function sample(
  unknowns: Unknowns,
  state: Float64Array,
  over: Quadrature,
  read: (at: Point) => number,
): Float64Array {
  const values = new Float64Array(over.places.length);
  let point = 0;
  integrate(unknowns, [{ over, law: (at) => void (values[point++] = read(at)) }], state);
  return values;
}

/** The state on a refined mesh, with the same variables. `parents` gives each new cell's old one. */
export function transfer(
  from: Unknowns,
  state: Float64Array,
  to: Unknowns,
  parents: Int32Array,
): Float64Array {
  const carried = new Float64Array(to.count);
  /** A space's nodes, each in the parent of one of its cells. */
  const nodesOf = memoized((space: Space): Quadrature => {
    const { cellStart, cellNodes, nodeCount } = space;
    const cells = new Array<number>(nodeCount);
    for (let cell = 0; cell + 1 < cellStart.length; cell++)
      for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++)
        cells[cellNodes[k]] = parents[cell];
    const points = cells.map((_, node) => pointOf(space, node));
    return atPoints(from.mesh, points, cells);
  });
  for (const variable of to.variables) {
    const values = sample(from, state, nodesOf(variable.space), (at) => at.state[variable.value]);
    partOf(carried, variable).set(values);
  }
  return carried;
}

/** The quadratic nodes of a whole mesh, on which every field is shown and saved, whatever its own space. */
const displayOf = memoized((mesh: Mesh) => lagrange(mesh, 2));

/** The mesh itself, as the two fields that go with every field on it. */
export function meshFields(mesh: Mesh): Record<'nodes' | 'cells', () => Field> {
  const { points, nodeCount, cellStart, cellNodes } = displayOf(mesh);
  const shape = [cellStart.length - 1, cellStart[1]];
  return {
    nodes: () => ({ shape: [nodeCount, 2], data: points }),
    cells: () => ({ shape, data: Float64Array.from(cellNodes) }),
  };
}

/** One variable on those nodes, or several as components. Outside its space a variable is 0. */
export function nodalField(state: Float64Array, variables: Variable[], unit = 1): Field {
  const { nodeCount, cellStart, cellNodes, element } = displayOf(variables[0].space.mesh);
  const data = new Float64Array(nodeCount * variables.length);
  variables.forEach(({ space, offset }, component) => {
    const weights = element.nodes.map(([xi, eta]) =>
      space.element.shapes(xi, eta).map(([value]) => value),
    );
    for (let cell = 0; cell + 1 < cellStart.length; cell++) {
      const first = space.cellStart[cell];
      for (let k = 0; first < space.cellStart[cell + 1] && k < weights.length; k++) {
        let sum = 0;
        for (let a = 0; a < weights[k].length; a++)
          sum += weights[k][a] * state[offset + space.cellNodes[first + a]];
        data[variables.length * cellNodes[cellStart[cell] + k] + component] = unit * sum;
      }
    }
  });
  return { shape: variables.length > 1 ? [nodeCount, variables.length] : [nodeCount], data };
}
