// The cross-sections of ducts, each fitted into the domain.
import type { Vector } from '../../mesh/grid.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { spaced } from '../../mesh/quads.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { boxMesh, spacingOf, wrongSize } from './solution.ts';

type Outline = (size: Vector, spacing: number) => Vector[];

/** An even count, so that a curve has a corner in its middle. */
const piecesOf = (length: number, spacing: number): number => 2 * Math.ceil(length / spacing / 2);

/** The capillary is 28 deep in its middle where it is 32.5 deep at its round ends. */
const WAIST = 28 / 32.5;

const capillary: Outline = ([width, height], spacing) => {
  const radius = height / 2;
  const reach = width / 2 - radius;
  if (reach <= 0) throw wrongSize('The capillary must be wider than it is deep. Widen the domain.');
  // With the fourth power of the cosine it has the published area.
  const floor = spaced(-1, 1, piecesOf(2 * reach, spacing)).map((share) => [
    reach * share,
    -radius * (1 - (1 - WAIST) * Math.cos((Math.PI * share) / 2) ** 4),
  ]);
  const end = spaced(0, Math.PI, piecesOf(Math.PI * radius, spacing / 2))
    .slice(1, -1)
    .map((angle) => [reach + radius * Math.sin(angle), -radius * Math.cos(angle)]);
  return [1, -1].flatMap((sign) =>
    [...floor, ...end].map(([x, y]) => [width / 2 + sign * x, radius + sign * y]),
  );
};

const OUTLINES: Record<string, Outline> = {
  capillary,
  rectangle: ([width, height]) => [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ],
  triangle: ([width, height]) => [
    [width / 2, 0],
    [width, height],
    [0, height],
  ],
  // The cells' sides are straight, so a curve gets shorter ones.
  ellipse: ([width, height], spacing) =>
    spaced(0, 2 * Math.PI, 2 * piecesOf(Math.PI * Math.max(width, height), spacing))
      .slice(1)
      .map((angle) => [(width * (1 + Math.cos(angle))) / 2, (height * (1 + Math.sin(angle))) / 2]),
  // A Gaussian, cut off at two standard deviations.
  gaussian: ([width, height], spacing) =>
    spaced(-2, 2, piecesOf(width + 2 * height, spacing)).map((deviations) => [
      (width * (deviations + 2)) / 4,
      (height * (1 - Math.exp(-(deviations ** 2) / 2))) / (1 - Math.exp(-2)),
    ]),
};

/** `axis` has the ends of its upright line of symmetry. */
export function sectionOf(problem: MicrofluidicsProblem): { mesh: Mesh; axis: Vector[] } {
  const { scene, section, domain } = problem;
  const shape = scene === 'capillary' ? scene : section;
  const [width, height] = domain.size;
  const spacing = spacingOf(domain);
  const depth = shape === 'capillary' ? WAIST * height : height;
  const axis = [-1, 1].map((sign) => [width / 2, (height + sign * depth) / 2]);
  // A slit's walls are the floor and the ceiling.
  const boundary = ([x]: Vector): string => (x === 0 ? 'left' : x === width ? 'right' : 'wall');
  if (shape === 'slit') return { mesh: boxMesh(domain, boundary), axis };
  const corners = OUTLINES[shape](domain.size, spacing);
  return { mesh: triangulate([{ corners, sides: 'wall' }], spacing), axis };
}
