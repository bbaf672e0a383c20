import { integrate } from '../../fem/assembly/assemble.ts';
import type { Law } from '../../fem/assembly/form.ts';
import { sample } from '../../fem/assembly/sampling.ts';
import type { Unknowns } from '../../fem/assembly/unknowns.ts';
import { atCorners, overCells } from '../../fem/elements/quadrature.ts';
import { cellsIn, edgeLength, edgesOf, outlineOf, pointOf } from '../../mesh/mesh.ts';
import { momentsOf } from '../../mesh/polygon-mesh.ts';
import type { Flow } from '../../physics/navier-stokes.ts';
import type { Fluid } from './element-pairs.ts';

/**
 * How badly each triangle meets the equations:
 * e² = |Ω| ‖ρ v·∇v − µ ∇²v + ∇p‖² + Σ |Γ| ‖jump of ∂v/∂n‖² + ‖∇·v‖².
 * A velocity's gradient is at most linear in a cell, so its values at the corners tell all of it.
 */
export function estimateErrors(
  unknowns: Unknowns,
  { u, v, p }: Flow,
  fluid: Fluid,
  state: Float64Array,
): Float64Array {
  const { mesh } = unknowns;
  const cells = cellsIn(mesh);
  const outlines = cells.map((cell) => outlineOf(mesh, cell));
  const areas = outlines.map((outline) => momentsOf(outline).area);
  const corners = atCorners(mesh);
  const gradients = [u, v].map(({ x, y }) =>
    [x, y].map((channel) => sample(unknowns, state, corners, (at) => at.state[channel])),
  );
  const [laplacianU, laplacianV] = gradients.map(([x, y]) =>
    outlines.map((outline, cell) =>
      outline.reduce((sum, _, k) => {
        const [next, last] = [outline[(k + 1) % 3], outline[(k + 2) % 3]];
        const flux = x[3 * cell + k] * (next[1] - last[1]) + y[3 * cell + k] * (last[0] - next[0]);
        return sum + flux / (2 * areas[cell]);
      }, 0),
    ),
  );

  const squares = new Float64Array(cells.length);
  const law: Law = ({ state: s, cell, weight }) => {
    const { density, viscosity } = fluid;
    const x =
      density * (s[u.value] * s[u.x] + s[v.value] * s[u.y]) - viscosity * laplacianU[cell] + s[p.x];
    const y =
      density * (s[u.value] * s[v.x] + s[v.value] * s[v.y]) - viscosity * laplacianV[cell] + s[p.y];
    squares[cell] += weight * (areas[cell] * (x * x + y * y) + (s[u.x] + s[v.y]) ** 2);
  };
  integrate(unknowns, [{ over: overCells(mesh), law }], state);

  const { ends, sides } = edgesOf(mesh);
  sides.forEach(([own, other], edge) => {
    if (!other) return;
    const [from, to] = ends[edge].map((point) => pointOf(mesh, point));
    const [across, up] = [to[0] - from[0], to[1] - from[1]];
    const length = edgeLength(mesh, ends[edge]);
    for (const [x, y] of gradients) {
      // The neighbour runs along the edge the other way.
      const [a, b] = [0, 1].map((end) => {
        const here = 3 * own.cell + ((own.side + end) % 3);
        const there = 3 * other.cell + ((other.side + 1 - end) % 3);
        return ((x[here] - x[there]) * up - (y[here] - y[there]) * across) / length;
      });
      for (const { cell } of [own, other])
        squares[cell] += (length * length * (a * a + a * b + b * b)) / 3;
    }
  });
  return squares.map(Math.sqrt);
}
