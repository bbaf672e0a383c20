// From a problem's box and ports to a mesh: the domain's cells, and a lead outside each port.
import { InputError, type Path } from '../../core/errors.ts';
import { clamp, roundToDigits } from '../../core/numbers.ts';
import { cellSize, type Grid, type Vector } from '../../mesh/grid.ts';
import { cellsIn, centreOf, outlineOf, type Mesh } from '../../mesh/mesh.ts';
import { joined, quadMesh, spaced } from '../../mesh/quads.ts';
import { nameOf } from '../../problem/selection.ts';
import { beyond, openingOf, type Opening, type Port } from './ports.ts';
import type { FlowProblem } from './schema.ts';

/** A port as the mesh has it: its span runs from one grid line to another. */
export interface Mouth extends Port, Opening {
  /** Of its boundary, at the far end of its lead. */
  name: string;
  path: Path;
  inlet: boolean;
  /** As it was given. */
  width: number;
}

export interface Channel {
  mesh: Mesh;
  mouths: Mouth[];
  /** The mesh's cell for each of the domain's. */
  designCells: number[];
}

/** Flow in a lead hardly changes along it, so its cells are this much longer, and never too many. */
const LEAD_STRETCH = 2;
const MOST_LEAD_CELLS = 24;

function mouthOf(domain: Grid, port: Port, path: Path): Mouth {
  const opening = openingOf(port.at, domain.size);
  if (!opening) {
    throw new InputError(
      `${nameOf(path)} is not on an edge of the domain. Make it a flat box along one, such as ` +
        `{ "box": [[0, 0], [0, ${domain.size[1]}]] }.`,
      path,
    );
  }
  const [from, to] = opening.span;
  const [spacing, count] = [cellSize(domain), domain.cells].map((each) => each[1 - opening.axis]);
  const cells = Math.max(1, Math.round((to - from) / spacing));
  const first = clamp(Math.round((from + to) / 2 / spacing - cells / 2 - 1e-9), 0, count - cells);
  return {
    ...port,
    ...opening,
    span: [first * spacing, (first + cells) * spacing],
    lead: port.lead < 0.01 * spacing ? 0 : roundToDigits(port.lead, 4),
    name: path.join(),
    path,
    inlet: path[0] === 'inlets',
    width: to - from,
  };
}

function mouthsOf({ domain, inlets, outlets }: FlowProblem): Mouth[] {
  if (inlets.length === 0)
    throw new InputError('There is no inlet, so nothing flows. Add an inlet.', ['inlets']);
  if (outlets.length === 0)
    throw new InputError('There is no outlet, so the fluid cannot leave. Add an outlet.', [
      'outlets',
    ]);
  const mouths = Object.entries({ inlets, outlets }).flatMap(([key, list]) =>
    list.map((port, index) => mouthOf(domain, port, [key, index])),
  );
  for (const mouth of mouths) {
    const { axis, outwards, span, path } = mouth;
    const onEdge = mouths.filter((each) => each.axis === axis && each.outwards === outwards);
    const other = onEdge.find(
      (each) => each !== mouth && each.span[0] < span[1] && span[0] < each.span[1],
    );
    if (other)
      throw new InputError(
        `${nameOf(path)} overlaps ${nameOf(other.path).toLowerCase()}. Move one of them.`,
        path,
      );
  }
  return mouths;
}

/** The domain's lines across an axis, continued into the leads on both sides. */
function linesAcross(axis: number, domain: Grid, mouths: Mouth[]): number[] {
  const [side, count] = [domain.size[axis], domain.cells[axis]];
  const [before, after] = [-1, 1].map((outwards) => {
    const leads = mouths.flatMap((each) =>
      each.axis === axis && each.outwards === outwards ? each.lead : [],
    );
    const stops = [...new Set([0, ...leads])].sort((a, b) => a - b);
    const runs = stops.slice(1).map((stop, k) => {
      const cells = Math.ceil(((stop - stops[k]) * count) / side / LEAD_STRETCH - 1e-9);
      return spaced(stops[k], stop, Math.min(cells, MOST_LEAD_CELLS), k === 0 ? 3 : 1);
    });
    return joined([0], ...runs);
  });
  return joined(
    before.map((out) => 0 - out).reverse(),
    spaced(0, side, count),
    after.map((out) => side + out),
  );
}

export function channelOf(problem: FlowProblem): Channel {
  const { domain } = problem;
  const { size } = domain;
  const mouths = mouthsOf(problem);
  const inDomain = (point: Vector): boolean =>
    point.every((value, axis) => value > 0 && value < size[axis]);
  /** How far a point lies beyond the end of a mouth's lead, if it is in line with it. */
  function overshoot(mouth: Mouth, point: Vector): number {
    const { axis, outwards, span, lead } = mouth;
    if (point[1 - axis] < span[0] || point[1 - axis] > span[1]) return NaN;
    return outwards * (point[axis] - beyond(mouth, size, lead, 0)[axis]);
  }
  function inLead(mouth: Mouth, point: Vector): boolean {
    const past = overshoot(mouth, point);
    return past < 0 && past > -mouth.lead;
  }
  const mesh = quadMesh({
    x: linesAcross(0, domain, mouths),
    y: linesAcross(1, domain, mouths),
    region: (centre) =>
      inDomain(centre) || mouths.some((mouth) => inLead(mouth, centre)) ? 0 : undefined,
    boundary: (middle) =>
      mouths.find((mouth) => Math.abs(overshoot(mouth, middle)) < 1e-9 * size[mouth.axis])?.name ??
      'wall',
  });
  const designCells = cellsIn(mesh).filter((cell) => inDomain(centreOf(outlineOf(mesh, cell))));
  return { mesh, mouths, designCells };
}
