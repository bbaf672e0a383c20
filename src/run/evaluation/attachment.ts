// Whether solid joins each load, port and source to what holds it. This is geometry, and takes no solve.
import { messageOf } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { FREE } from '../../design/passive.ts';
import type { Field } from '../../mesh/field.ts';
import {
  AXES,
  cellCount,
  cornerOffsets,
  forEachCell,
  isSpatial,
  nodeCount,
  nodePosition,
  type Grid,
} from '../../mesh/grid.ts';
import { hasDepth, itemsOf, kindsOf, type Item } from '../../methods/items.ts';
import { methodNamed, type Problem } from '../../methods/registry.ts';
import { nodesOnShape, nameOf } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';

/** A pressure's force on a node counts from this share of the largest. */
const LEAST_FORCE = 0.01;

const NO_PIECE = -1;

/** For each node, its piece of solid, named by one of the piece's nodes. Cells that share a node are joined, as they are in the analysis. */
function piecesOfNodes(grid: Grid, solid: Uint8Array): Int32Array {
  const parents = new Int32Array(nodeCount(grid)).fill(NO_PIECE);
  function root(node: number): number {
    if (parents[node] === NO_PIECE) parents[node] = node;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  }
  const offsets = cornerOffsets(grid);
  forEachCell(grid, (cell, first) => {
    if (!solid[cell]) return;
    const piece = root(first);
    for (const offset of offsets) parents[root(first + offset)] = piece;
  });
  return parents.map((parent, node) => (parent === NO_PIECE ? NO_PIECE : root(node)));
}

type Placed = Item & { nodes: number[] };

/** The axes along which a support or a spring holds its nodes. */
function heldAxes({ fix, stiffness }: Item): number[] {
  return [0, 1, 2].filter((axis) => fix?.includes(AXES[axis]) ?? (stiffness?.[axis] ?? 0) > 0);
}

/** The pieces of a design, and the items of its problem on them. */
export class Attachment {
  private readonly pieces: Int32Array;
  private readonly items: Placed[];

  constructor(
    private readonly problem: Problem,
    solid: Uint8Array,
  ) {
    this.pieces = piecesOfNodes(problem.domain, solid);
    this.items = itemsOf(problem)
      .filter(({ kind }) => kind !== 'keep')
      .map((item) => ({ ...item, nodes: nodesOnShape(problem, item.at, item.path) }));
  }

  /** What is wrong with the way from each item to its supports or sinks. */
  itemFaults(): string[] {
    // Loads are drawn last, and should be named first.
    const items = this.items.toSorted((a, b) => b.style.order - a.style.order);
    return items.flatMap((item) => this.faultOf(item) ?? []);
  }

  /** Weight and vibration load every piece, and a pressure those on which it puts a `force`. */
  pieceFault(force?: Field<ArrayLike<number>>): string | undefined {
    const { problem, pieces } = this;
    const massive =
      ('gravity' in problem && problem.gravity !== undefined) ||
      ('minimize' in problem && problem.minimize === 'period');
    const sizes = new Float64Array(pieces.length);
    const components = problem.domain.cells.length;
    if (force?.data.length === components * pieces.length)
      for (let k = 0; k < force.data.length; k++)
        sizes[Math.floor(k / components)] += Math.abs(force.data[k]);
    const least = LEAST_FORCE * sizes.reduce((most, size) => Math.max(most, size));
    const loaded = new Set(pieces.filter((_, node) => massive || sizes[node] > least));
    loaded.delete(NO_PIECE);

    const supported = this.piecesAt('supports');
    for (const piece of loaded) {
      const place = nodePosition(problem.domain, piece).map((value) => formatNumber(value, 3));
      const name = `the piece at (${place.join(', ')})`;
      const fault = supported.has(piece)
        ? this.freeMotion(piece, name)
        : `No support holds ${name}.`;
      if (fault) return fault;
    }
    return undefined;
  }

  private ofKind(...kinds: string[]): Placed[] {
    return this.items.filter(({ kind }) => kinds.includes(kind));
  }

  private piecesAt(...kinds: string[]): Set<number> {
    const nodes = this.ofKind(...kinds).flatMap((item) => item.nodes);
    return new Set(nodes.map((node) => this.pieces[node]).filter((piece) => piece !== NO_PIECE));
  }

  /** A force that goes straight into a support needs no solid. */
  private nodesToCarry({ nodes, force }: Placed): number[] {
    if (!force) return nodes;
    const held = force.map((_, axis) => {
      const supports = this.ofKind('supports').filter((each) => heldAxes(each).includes(axis));
      return new Set(supports.flatMap((each) => each.nodes));
    });
    return nodes.filter((node) => force.some((part, axis) => part !== 0 && !held[axis].has(node)));
  }

  private faultOf(item: Placed): string | undefined {
    const { joinedTo, borne } = item.style;
    if (!joinedTo) return undefined;
    const name = nameOf(item.path);
    const own = this.nodesToCarry(item).map((node) => this.pieces[node]);
    if (own.every((piece) => piece === NO_PIECE)) return `${name} touches no material.`;

    // Heat and charge also pass through the filler, but a force on void has nothing to bear it.

    if (borne && own.includes(NO_PIECE)) return `${name} is not wholly on material.`;
    const pieces = [...new Set(own)].filter((piece) => piece !== NO_PIECE);
    if (joinedTo.includes('supports') && methodNamed(this.problem.method).guided) return undefined;
    for (const { kind, noun, create } of kindsOf(this.problem).reverse()) {
      if (!joinedTo.includes(kind)) continue;
      const goals = this.piecesAt(kind);
      if (!pieces[borne ? 'every' : 'some']((piece) => goals.has(piece)))
        return `${name} is not joined to ${create ? 'a' : 'the'} ${noun}.`;
    }
    return borne
      ? pieces
          .map((piece) => this.freeMotion(piece, `the part under ${name.toLowerCase()}`))
          .find(Boolean)
      : undefined;
  }

  /** The rigid motion that a piece's own supports and springs leave it, if any. */
  private freeMotion(piece: number, name: string): string | undefined {
    const { problem, pieces } = this;
    // A shell moves out of its plane, which this test does not cover.
    if (hasDepth(problem) && !isSpatial(problem.domain)) return undefined;
    const { domain } = problem;
    const dimensions = domain.cells.length;
    const fixed = new Uint8Array(dimensions * pieces.length);
    for (const holder of this.ofKind('supports', 'springs'))
      for (const node of holder.nodes.filter((each) => pieces[each] === piece))
        for (const axis of heldAxes(holder)) fixed[dimensions * node + axis] = 1;
    try {
      requireHeld(domain, fixed, new Int8Array(cellCount(domain)).fill(FREE), []);
      return undefined;
    } catch (error) {
      const [cause] = messageOf(error).split(' Add ');
      return `${cause.replace('the structure', name)} Join it to more of the supports.`;
    }
  }
}
