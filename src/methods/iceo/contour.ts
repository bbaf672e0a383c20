// From the design field to islands with sharp walls.
import { NumericalError } from '../../core/errors.ts';
import { meshFields, nodalField } from '../../fem/assembly/sampling.ts';
import { figureOnMesh } from '../../geometry/mesh-figure.ts';
import type { Vector } from '../../mesh/grid.ts';
import { momentsOf } from '../../mesh/polygon-mesh.ts';
import { distance } from '../../mesh/vectors.ts';
import { areApart, encloses, type Outline } from './outlines.ts';
import type { Pump } from './pump.ts';

/** A piece smaller than this share of a cell is left out. */
const SPECK = 0.05;

/** The shortest side that is kept, as a share of the spacing. Narrow necks need the later ones. */
const DETAILS = [0.3, 0.1, 0.02, 0];

/** Of a loop that touches the axis, the part from its right foot over to its left. */
function outerArc(loop: Vector[]): Outline {
  const feet = loop.filter(([, y]) => y === 0).sort((a, b) => a[0] - b[0]);
  if (feet.length === 0) return loop;
  const first = loop.indexOf(feet[feet.length - 1]);
  const turned = [...loop.slice(first), ...loop.slice(0, first)];
  return turned.slice(0, turned.indexOf(feet[0]) + 1);
}

/** Both ends stay. */
function thinned(outline: Outline, shortest: number): Outline {
  const last = outline[outline.length - 1];
  const kept = [outline[0]];
  for (const point of outline.slice(1, -1))
    if (Math.min(distance(point, kept[kept.length - 1]), distance(point, last)) > shortest)
      kept.push(point);
  return last[1] === 0 || distance(last, kept[0]) > shortest / 2 ? [...kept, last] : kept;
}

/** The pieces in which γ is below a level. Water that they shut in counts as solid. */
export function piecesBelow({ state, solid }: Pump, gamma: number, spacing: number): Outline[] {
  const { nodes, cells } = meshFields(solid.space.mesh);
  const { data } = nodalField(state, [solid]);
  const { points, loops } = figureOnMesh({ nodes: nodes(), cells: cells() }, data, 1 - gamma);
  const pieces = loops
    .map((loop) => outerArc(loop.map((point) => points[point])))
    .filter((outline) => momentsOf(outline).area > SPECK * spacing ** 2);
  return pieces.filter((piece) => !pieces.some((other) => encloses(other, piece)));
}

/** Those pieces, without the tiny sides that would spoil a mesh. */
export function islandsBelow(pump: Pump, gamma: number, spacing: number): Outline[] {
  const pieces = piecesBelow(pump, gamma, spacing);
  for (const detail of DETAILS) {
    const islands = pieces.map((piece) => thinned(piece, detail * spacing));
    if (islands.every((island) => momentsOf(island).area > 0) && areApart(islands, 0))
      return islands;
  }
  throw new NumericalError('The contour touches itself. Choose another level of γ for it.');
}
