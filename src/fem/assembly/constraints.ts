import type { Vector } from '../../mesh/grid.ts';
import { pointOf } from '../../mesh/mesh.ts';
import { distance, minus } from '../../mesh/vectors.ts';
import { nodesOn } from '../elements/space.ts';
import type { Reduction } from './free-cells.ts';
import type { Unknowns, Variable } from './unknowns.ts';

const NONE = -1;

type Profile = number | ((point: Vector) => number);

/** Prescribed and periodic dofs. A periodic one follows its image: uᵢ = factor × u_leader. */
export class Constraints {
  private readonly leader: Int32Array;
  private readonly factor: Float64Array;
  /** What is prescribed. A dof that is held at whatever value the state has is not among these. */
  private readonly values = new Map<number, number>();

  constructor(private readonly unknowns: Unknowns) {
    this.leader = new Int32Array(unknowns.count).map((_, dof) => dof);
    this.factor = new Float64Array(unknowns.count).fill(1);
  }

  /** On named boundaries, or at nodes. Where two prescriptions meet, the later one holds. */
  prescribe({ space, offset }: Variable, where: string[] | number[], profile: Profile = 0): this {
    const names = where.filter((entry) => typeof entry === 'string');
    const nodes = where.filter((entry) => typeof entry === 'number');
    for (const node of [...nodes, ...nodesOn(space, ...names)]) {
      const value = typeof profile === 'number' ? profile : profile(pointOf(space, node));
      this.leader[offset + node] = NONE;
      this.values.set(offset + node, value);
    }
    return this;
  }

  /** The whole variable is data, such as a design, and keeps the values that it has in the state. */
  give({ space, offset }: Variable): this {
    this.leader.fill(NONE, offset, offset + space.nodeCount);
    return this;
  }

  /**
   * These variables repeat from the boundary `left` to `right`: u(x + period) = factor × u(x). Where just
   * one of two such nodes has been prescribed, the other follows it.
   */
  periodic(variables: Variable[], period: number, factor = 1): this {
    const { leader, values } = this;
    for (const { space, offset } of variables) {
      const sources = nodesOn(space, 'left');
      for (const image of nodesOn(space, 'right')) {
        const place = minus(pointOf(space, image), [period, 0]);
        const source = sources.find(
          (node) => distance(pointOf(space, node), place) < 1e-9 * period,
        );
        if (source === undefined) throw new Error('The nodes of "left" and "right" do not match.');
        const [i, j] = [offset + image, offset + source];
        if (leader[i] !== NONE) [leader[i], this.factor[i]] = [j, factor];
        else if (!values.has(j)) [leader[j], this.factor[j]] = [i, 1 / factor];
      }
    }
    return this;
  }

  /** All variables but these are given. */
  solveFor(variables: Variable[]): this {
    for (const other of this.unknowns.variables) if (!variables.includes(other)) this.give(other);
    return this;
  }

  /** Puts what is prescribed or periodic into a state. */
  impose(state: Float64Array): void {
    const { leader, factor } = this;
    for (const [dof, value] of this.values) state[dof] = value;
    for (let i = 0; i < state.length; i++)
      if (leader[i] !== i && leader[i] !== NONE) state[i] = factor[i] * state[leader[i]];
  }

  reduction(): Reduction {
    const { leader, factor } = this;
    let count = 0;
    const numbers = leader.map((first, dof) => (first === dof ? count++ : NONE));
    return { count, free: leader.map((first) => (first === NONE ? NONE : numbers[first])), factor };
  }
}
