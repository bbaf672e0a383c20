import { centreOf, edgeLength, edgesOf, pointOf, type Mesh } from './mesh.ts';

/**
 * Splits chosen triangles in four, and as many others as it takes for edges to meet again. Every
 * triangle is first halved across its longest edge (Rivara), so that no angle ever falls below half
 * the smallest of the first mesh. `parents` has, for each new cell, the old one that it lies in.
 */
export function refine(mesh: Mesh, chosen: Iterable<number>): { mesh: Mesh; parents: Int32Array } {
  const edges = edgesOf(mesh);
  const lengths = edges.ends.map((ends) => edgeLength(mesh, ends));
  const longestSide = (cell: number): number =>
    [0, 1, 2].reduce((best, side) =>
      lengths[edges.ofCell[3 * cell + side]] > lengths[edges.ofCell[3 * cell + best]] ? side : best,
    );

  // A set visits what is added to it on the way.
  const split = new Set<number>();
  for (const cell of chosen) for (const side of [0, 1, 2]) split.add(edges.ofCell[3 * cell + side]);
  for (const edge of split)
    for (const { cell } of edges.sides[edge]) split.add(edges.ofCell[3 * cell + longestSide(cell)]);

  const points = Array.from(mesh.points);
  const middles = new Map<number | undefined, number>();
  for (const edge of split) {
    middles.set(edge, points.length / 2);
    points.push(...centreOf(edges.ends[edge].map((point) => pointOf(mesh, point))));
  }
  const middleOf = (a: number, b: number): number | undefined => middles.get(edges.between(a, b));

  const cells: number[] = [];
  const parents: number[] = [];
  /** Across the edge from a to b, if that is split. The halves go on with their other old edge. */
  function halve(a: number, b: number, c: number, parent: number): void {
    const middle = 2 * Math.max(a, b) < mesh.points.length ? middleOf(a, b) : undefined;
    if (middle === undefined) {
      cells.push(a, b, c);
      parents.push(parent);
    } else {
      halve(c, a, middle, parent);
      halve(b, c, middle, parent);
    }
  }
  for (let cell = 0; cell < mesh.regions.length; cell++) {
    const first = longestSide(cell);
    const [a, b, c] = [0, 1, 2].map((k) => mesh.cells[3 * cell + ((first + k) % 3)]);
    halve(a, b, c, cell);
  }

  const boundaries: Mesh['boundaries'] = {};
  for (const [name, line] of Object.entries(mesh.boundaries)) {
    boundaries[name] = line.flatMap(([a, b]): [number, number][] => {
      const middle = middleOf(a, b);
      return middle === undefined
        ? [[a, b]]
        : [
            [a, middle],
            [middle, b],
          ];
    });
  }
  return {
    mesh: {
      points: Float64Array.from(points),
      corners: 3,
      cells: Int32Array.from(cells),
      regions: Uint8Array.from(parents, (parent) => mesh.regions[parent]),
      boundaries,
    },
    parents: Int32Array.from(parents),
  };
}
