import type { Vector } from '../../mesh/grid.ts';
import { pointOf, type Mesh } from '../../mesh/mesh.ts';
import type { Space } from '../elements/space.ts';

/** A place in the state at a point: the value of a variable, or one of its derivatives. */
export type Channel = number;

/** A scalar field among others. */
export interface Variable {
  space: Space;
  /** Where its nodes begin in the vector of all dofs. */
  offset: number;
  value: Channel;
  x: Channel;
  y: Channel;
}

/**
 * Coupled fields in one vector, each in a space of its own. What is given, such as a design, is a
 * field too, with all its nodes prescribed: the adjoint then yields the gradient by it.
 */
export class Unknowns<Name extends string = string> {
  readonly fields: Record<Name, Variable>;
  readonly variables: Variable[] = [];
  readonly count: number = 0;
  readonly mesh: Mesh;

  constructor(spaces: Record<Name, Space>) {
    const fields: Record<string, Variable> = {};
    for (const [name, space] of Object.entries<Space>(spaces)) {
      const value = 3 * this.variables.length;
      fields[name] = { space, offset: this.count, value, x: value + 1, y: value + 2 };
      this.variables.push(fields[name]);
      this.count += space.nodeCount;
    }
    this.fields = fields;
    this.mesh = this.variables[0].space.mesh;
  }
}

/** A view of one variable's part of a vector. */
export function partOf(vector: Float64Array, { offset, space }: Variable): Float64Array {
  return vector.subarray(offset, offset + space.nodeCount);
}

/** Sets a variable to a function's values at its nodes. */
export function interpolate(
  state: Float64Array,
  { offset, space }: Variable,
  valueAt: (point: Vector) => number,
): void {
  for (let node = 0; node < space.nodeCount; node++)
    state[offset + node] = valueAt(pointOf(space, node));
}
