// Sethian's fast marching: distances from the boundary, and a velocity carried out along its normals.
import { clamp } from '../../core/numbers.ts';
import { cellSize, cornerOffsets, nodeCount, type Grid } from '../../mesh/grid.ts';
import type { Boundary, BoundaryPoint } from './boundary.ts';
import { Queue } from './queue.ts';

export interface Band {
  /** From the boundary, up to the band's width. */
  distance: Float64Array;
  velocity: Float64Array;
  /** Those within the band, nearest first. */
  nodes: number[];
}

/** The corners of cut cells take their distance and their velocity from the nearest point of a segment. */
function seed(
  grid: Grid,
  { segments }: Boundary,
  band: Band,
  velocityAt: (point: BoundaryPoint) => number,
): void {
  const [width, height] = cellSize(grid);
  const across = grid.cells[0] + 1;
  const offsets = cornerOffsets(grid);
  const corners = new Set(
    segments.flatMap(({ firstNode }) => offsets.map((offset) => firstNode + offset)),
  );
  for (const node of corners) band.nodes.push(node);
  // The nearest segment may lie in the next cell.
  const around = [-1, 0, 1, 2].flatMap((row) =>
    [-1, 0, 1, 2].map((column) => row * across + column),
  );
  for (const { from, to, firstNode } of segments) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const [first, second] = [velocityAt(from), velocityAt(to)];
    for (const offset of around) {
      const node = firstNode + offset;
      if (!corners.has(node)) continue;
      const x = width * (node % across) - from.x;
      const y = height * Math.floor(node / across) - from.y;
      const along = clamp((x * dx + y * dy) / (dx * dx + dy * dy) || 0, 0, 1);
      const distance = Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
      if (distance >= band.distance[node]) continue;
      band.distance[node] = distance;
      band.velocity[node] = first + along * (second - first);
    }
  }
}

/** Solves |∇d| = 1 and ∇d·∇V = 0 outwards from the boundary, by upwind differences. */
export function march(
  grid: Grid,
  boundary: Boundary,
  bandWidth: number,
  velocityAt: (point: BoundaryPoint) => number = () => 0,
): Band {
  const [width, height] = cellSize(grid);
  const [across, count] = [grid.cells[0] + 1, nodeCount(grid)];
  const distance = new Float64Array(count).fill(Infinity);
  const band: Band = { distance, velocity: new Float64Array(count), nodes: [] };
  const { velocity, nodes } = band;
  const known = new Uint8Array(count);
  const queue = new Queue();
  const knownAt = (node: number, exists: boolean): number =>
    exists && known[node] ? distance[node] : Infinity;

  function update(node: number): void {
    if (known[node]) return;
    const left = knownAt(node - 1, node % across > 0);
    const right = knownAt(node + 1, (node + 1) % across > 0);
    const below = knownAt(node - across, node >= across);
    const above = knownAt(node + across, node + across < count);
    const [a, b] = [Math.min(left, right), Math.min(below, above)];
    let d = Math.min(a + width, b + height);
    if (d > Math.max(a, b)) {
      // ((d − a) / width)² + ((d − b) / height)² = 1
      const sum = width ** 2 + height ** 2;
      d = (a * height ** 2 + b * width ** 2 + width * height * Math.sqrt(sum - (a - b) ** 2)) / sum;
    }
    if (d >= distance[node]) return;
    const [alongX, alongY] = [Math.max(0, d - a) / width ** 2, Math.max(0, d - b) / height ** 2];
    const fromX = alongX && alongX * velocity[left < right ? node - 1 : node + 1];
    const fromY = alongY && alongY * velocity[below < above ? node - across : node + across];
    velocity[node] = (fromX + fromY) / (alongX + alongY);
    queue.push(node, (distance[node] = d));
  }

  function spreadFrom(node: number): void {
    if (node % across > 0) update(node - 1);
    if ((node + 1) % across > 0) update(node + 1);
    if (node >= across) update(node - across);
    if (node + across < count) update(node + across);
  }

  seed(grid, boundary, band, velocityAt);
  for (const node of nodes) known[node] = 1;
  nodes.forEach(spreadFrom);
  for (let node; (node = queue.pop()) !== undefined && distance[node] < bandWidth;) {
    if (known[node]) continue;
    known[node] = 1;
    nodes.push(node);
    spreadFrom(node);
  }
  for (let node = 0; node < count; node++) distance[node] = Math.min(distance[node], bandWidth);
  return band;
}
