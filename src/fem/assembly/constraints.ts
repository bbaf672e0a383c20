import type { Vector } from '../../mesh/grid.ts';
import { pointOf } from '../../mesh/mesh.ts';
import { distance, plus } from '../../mesh/vectors.ts';
import { nodesOn } from '../elements/space.ts';
import type { Reduction } from './free-cells.ts';
import type { Unknowns, Variable } from './unknowns.ts';

const NONE = -1;

type Profile = number | ((point: Vector) => number);

/** Prescribed, tied and periodic dofs. Each follows at most one other: uᵢ = factor × u_leader + offset. */
export class Constraints {
  private readonly leader: Int32Array;
  private readonly factor: Float64Array;
  private readonly offset: Float64Array;
  /** Prescribed, but at whatever value the state holds. */
  private readonly held: Uint8Array;

  constructor({ count }: Unknowns) {
    this.leader = new Int32Array(count).map((_, dof) => dof);
    this.factor = new Float64Array(count).fill(1);
    this.offset = new Float64Array(count);
    this.held = new Uint8Array(count);
  }

  /** On named boundaries, or at nodes. Where two prescriptions meet, the later one holds. */
  prescribe({ space, offset }: Variable, where: string[] | number[], profile: Profile = 0): this {
    const names = where.filter((entry) => typeof entry === 'string');
    const nodes = where.filter((entry) => typeof entry === 'number');
    for (const node of [...nodes, ...nodesOn(space, ...names)]) {
      this.leader[offset + node] = NONE;
      this.offset[offset + node] =
        typeof profile === 'number' ? profile : profile(pointOf(space, node));
    }
    return this;
  }

  /** The whole variable is data, such as a design, and keeps the values that it has in the state. */
  give({ space, offset }: Variable): this {
    this.leader.fill(NONE, offset, offset + space.nodeCount);
    this.held.fill(1, offset, offset + space.nodeCount);
    return this;
  }

  /** Makes uᵢ = factor × uⱼ + offset, unless both are settled already. */
  tie(i: number, j: number, factor = 1, offset = 0): this {
    // In terms of the dofs that the two follow: a uᵣ = b uₛ + c.
    const [[r, a, first], [s, scale, second]] = [this.resolve(i), this.resolve(j)];
    const [b, c] = [factor * scale, factor * second + offset - first];
    if (r === s && (r === NONE || a === b)) return this;
    if (r === s) this.follow(r, NONE, 0, c / (a - b));
    else if (r !== NONE) this.follow(r, s, b / a, c / a);
    else this.follow(s, NONE, 0, -c / b);
    return this;
  }

  /** Ties one boundary to another that lies a shift away: u(x + shift) = factor × u(x) + jump. */
  periodic(
    variable: Variable,
    from: string,
    to: string,
    shift: Vector,
    factor = 1,
    jump = 0,
  ): this {
    const { space, offset } = variable;
    const [sources, images] = [from, to].map((name) => nodesOn(space, name));
    const tolerance = 1e-9 * Math.hypot(...shift);
    for (const image of images) {
      const source = sources.find(
        (node) => distance(plus(pointOf(space, node), shift), pointOf(space, image)) < tolerance,
      );
      if (source === undefined) throw new Error(`The nodes of "${from}" and "${to}" do not match.`);
      this.tie(offset + image, offset + source, factor, jump);
    }
    return this;
  }

  /** Puts what is prescribed or tied into a state. */
  impose(state: Float64Array): void {
    for (let i = 0; i < state.length; i++) {
      if (this.leader[i] === i || this.held[i]) continue;
      const [root, factor, offset] = this.resolve(i);
      state[i] = offset + (root === NONE ? 0 : factor * state[root]);
    }
  }

  reduction(): Reduction {
    const { leader } = this;
    const free = new Int32Array(leader.length).fill(NONE);
    const factor = new Float64Array(leader.length).fill(1);
    let count = 0;
    for (let i = 0; i < leader.length; i++) if (leader[i] === i) free[i] = count++;
    for (let i = 0; i < leader.length; i++) {
      if (leader[i] === i || leader[i] === NONE) continue;
      const [root, scale] = this.resolve(i);
      [free[i], factor[i]] = [root === NONE ? NONE : free[root], scale];
    }
    return { count, free, factor };
  }

  private follow(dof: number, leader: number, factor: number, offset: number): void {
    [this.leader[dof], this.factor[dof], this.offset[dof]] = [leader, factor, offset];
  }

  /** A dof in terms of the free one at the end of its chain. */
  private resolve(dof: number): [root: number, factor: number, offset: number] {
    let [factor, offset] = [1, 0];
    for (; dof !== NONE && this.leader[dof] !== dof; dof = this.leader[dof]) {
      offset += factor * this.offset[dof];
      factor *= this.factor[dof];
    }
    return [dof, factor, offset];
  }
}
