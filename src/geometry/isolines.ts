import type { Vector } from '../mesh/grid.ts';
import { FACETS, nodeAt, type MeshFields } from '../mesh/mesh-field.ts';
import { between, distance } from '../mesh/vectors.ts';

/** A line of one value, with the higher values on its left. */
export interface Isoline {
  points: Vector[];
  /** ∫ ds / |∇ψ| up to each point. Along a streamline it is the time that the fluid takes. */
  times: number[];
}

interface Piece {
  from: Vector;
  to: Vector;
  /** The facet's edge through which it leaves. */
  exit: number;
  time: number;
}

/** The pieces of each level's lines, by the edge through which they enter a facet. */
function piecesOf(
  mesh: MeshFields,
  cells: number[],
  values: ArrayLike<number>,
  levels: number[],
): Map<number, Piece>[] {
  const { shape, data } = mesh.cells;
  const facets = FACETS[shape[1]];
  const pieces = levels.map(() => new Map<number, Piece>());
  const edgeKey = (a: number, b: number): number => Math.min(a, b) * values.length + Math.max(a, b);

  function cross(corners: number[], level: number, found: Map<number, Piece>): void {
    const above = corners.map((node) => values[node] >= level);
    const [entry, exit] = [true, false].map((start) => {
      const side = above.findIndex((high, k) => high === start && above[(k + 1) % 3] !== start);
      const [a, b] = [corners[side], corners[(side + 1) % 3]];
      const share = (level - values[a]) / (values[b] - values[a]);
      return { key: edgeKey(a, b), point: between(nodeAt(mesh, a), nodeAt(mesh, b), share) };
    });
    const [[ax, ay], [bx, by], [cx, cy]] = corners.map((node) => nodeAt(mesh, node));
    const [toB, toC] = [1, 2].map((k) => values[corners[k]] - values[corners[0]]);
    const derivative =
      Math.hypot(toB * (cy - ay) - toC * (by - ay), toC * (bx - ax) - toB * (cx - ax)) /
      ((bx - ax) * (cy - ay) - (cx - ax) * (by - ay));
    const time = distance(entry.point, exit.point) / derivative;
    found.set(entry.key, { from: entry.point, to: exit.point, exit: exit.key, time });
  }

  for (const cell of cells) {
    for (let k = 0, first = shape[1] * cell; k < facets.length; k += 3) {
      const a = data[first + facets[k]];
      const b = data[first + facets[k + 1]];
      const c = data[first + facets[k + 2]];
      const least = Math.min(values[a], values[b], values[c]);
      const most = Math.max(values[a], values[b], values[c]);
      for (let index = 0; index < levels.length; index++)
        if (least < levels[index] && levels[index] <= most)
          cross([a, b, c], levels[index], pieces[index]);
    }
  }
  return pieces;
}

/** The contours of a field on the nodes of some cells. */
export function isolinesOf(
  mesh: MeshFields,
  cells: number[],
  values: ArrayLike<number>,
  levels: number[],
): Isoline[] {
  return piecesOf(mesh, cells, values, levels).flatMap((pieces) => {
    // Lines that begin at the rim go first. What is then left are loops.
    const reached = new Set([...pieces.values()].map(({ exit }) => exit));
    const starts = [...[...pieces.keys()].filter((key) => !reached.has(key)), ...pieces.keys()];
    return starts.flatMap((start) => {
      let piece = pieces.get(start);
      if (!piece) return [];
      const line: Isoline = { points: [piece.from], times: [0] };
      for (let key = start; piece; piece = pieces.get((key = piece.exit))) {
        pieces.delete(key);
        line.points.push(piece.to);
        line.times.push(line.times[line.times.length - 1] + piece.time);
      }
      return line;
    });
  });
}
