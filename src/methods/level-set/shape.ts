// The design: how it starts, how it is stored, and how it is kept sound as it moves.
import { clamp } from '../../core/numbers.ts';
import { addScaled, difference } from '../../linalg/dense.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape, cornerOffsets, forEachCell, nodePosition, nodeShape } from '../../mesh/grid.ts';
import { selectNodes } from '../../mesh/regions.ts';
import { distance } from '../../mesh/vectors.ts';
import { boundaryOf, type Boundary } from './boundary.ts';
import { march, type Band } from './marching.ts';
import type { Site } from './site.ts';

/** Half the narrow band's width, in cells. φ is constant beyond it. */
export const BAND = 6;

/** Rows of holes lie this much closer than the holes of a row, whose radius is the second share of that. */
const [ROW_PITCH, HOLE_RADIUS] = [0.7, 0.25];

/** The first holes leave so many cells between themselves and the fluid, a load or a pin. */
const SKIN = 1.5;

export interface Shape extends Boundary {
  phi: Float64Array;
  wet: Uint8Array;
  leaks: boolean;
}

export function shapeOf(site: Site, phi: Float64Array): Shape {
  const boundary = boundaryOf(site.domain, phi);
  site.passive.forEach((state, cell) => state === 1 && (boundary.areas[cell] = 1));
  return { ...boundary, phi, ...site.flooding(phi) };
}

/** The signed distance from the same contour. */
export function reinitialized(site: Site, phi: Float64Array): Float64Array {
  const band = march(site.domain, boundaryOf(site.domain, phi), BAND * site.spacing);
  return site.confine(
    band.distance.map((value, node) => Math.sign(phi[node]) * Math.max(value, 1e-9 * site.spacing)),
  );
}

/** Values at the boundary points, extended over a band. */
export function extend(site: Site, shape: Shape, values: Float64Array, cells: number): Band {
  const byPoint = new Map(shape.points.map((point, j) => [point, values[j]]));
  return march(site.domain, shape, cells * site.spacing, (point) => byPoint.get(point) ?? 0);
}

/** A full plate with staggered rows of holes. */
export function perforated(site: Site, across: number): Float64Array {
  const { domain, spacing } = site;
  const [width, height] = domain.size;
  const pitch = Math.max(width / across, 4 * spacing);
  const rows = Math.max(1, Math.round(height / (ROW_PITCH * pitch)));
  const radius = Math.min(HOLE_RADIUS * pitch, (0.4 * height) / rows);
  const plate = site.confine(new Float64Array(site.floor.length).fill(spacing));
  // Only the fluid counts here, and no dry void.
  const { wet } = site.flooding(plate);
  const fluid = plate.map((value, node) => (wet[node] ? value : spacing));
  const fromShore = march(domain, boundaryOf(domain, fluid), Infinity).distance;
  const fromFluid = fromShore.map((value, node) => (wet[node] ? 0 : value));
  const phi = reinitialized(site, plate);

  for (let row = 0; across > 0 && row <= rows; row++) {
    for (let x = (pitch * (row % 2)) / 2; x <= width * (1 + 1e-9); x += pitch) {
      const center = [x, (row * height) / rows];
      const gap = (node: number): number => distance(nodePosition(domain, node), center);
      const shoreGap = fromFluid[selectNodes(domain, { point: center })[0]];
      if ([shoreGap, ...site.loaded.map(gap)].some((each) => each < radius + SKIN * spacing))
        continue;
      const circle = { center, radius: radius + BAND * spacing };
      for (const node of selectNodes(domain, { circle }))
        phi[node] = Math.min(phi[node], gap(node) - radius);
    }
  }
  return reinitialized(site, site.confine(phi));
}

/** The field `design`: φ on the nodes, with the band mapped onto 0 to 1. */
export function designOf({ domain, spacing }: Site, phi: Float64Array): Field {
  const data = phi.map((value) => clamp(0.5 + value / (2 * BAND * spacing), 0, 1));
  return { shape: nodeShape(domain), data };
}

/** The mean of a cell field around each node. */
function onNodes({ domain, floor }: Site, values: Float64Array): Float64Array {
  const [sums, counts] = [new Float64Array(floor.length), new Float64Array(floor.length)];
  const corners = cornerOffsets(domain);
  forEachCell(domain, (cell, first) => {
    for (const corner of corners) {
      sums[first + corner] += values[cell];
      counts[first + corner]++;
    }
  });
  return sums.map((sum, node) => sum / counts[node]);
}

/** A design of this grid gives back its φ. Any other field is cut at one half. */
export function levelSetOf(site: Site, field: Field<ArrayLike<number>>): Float64Array {
  const { domain, spacing } = site;
  if (field.shape.join() === nodeShape(domain).join())
    return site.confine(
      Float64Array.from(field.data, (value) => (value - 0.5) * 2 * BAND * spacing),
    );
  const means = onNodes(site, resample(field, cellShape(domain)));
  return reinitialized(site, site.confine(means.map((value) => (value - 0.5) * spacing)));
}

/** A level set whose cells have about these area fractions, thin walls included. */
export function fittedTo(site: Site, density: Field<ArrayLike<number>>): Float64Array {
  const wanted = resample(density, cellShape(site.domain));
  const phi = site.confine(onNodes(site, wanted).map((value) => 2 * (value - 0.5) * site.spacing));
  for (let round = 0; round < 20; round++) {
    const { areas } = boundaryOf(site.domain, phi);
    site.confine(addScaled(phi, site.spacing, onNodes(site, difference(wanted, areas))));
  }
  return phi;
}

/** Removes the pieces that nothing holds. They would rest on the void's stiffness alone. */
export function withoutIslands(site: Site, shape: Shape): Shape {
  const held = site.anchored(shape.areas);
  const loose = (cell: number): boolean => shape.areas[cell] > 0 && !held[cell];
  if (!held.some((_, cell) => loose(cell))) return shape;
  const phi = shape.phi.slice();
  const corners = cornerOffsets(site.domain);
  forEachCell(site.domain, (cell, first) => {
    if (loose(cell))
      for (const corner of corners) phi[first + corner] = -Math.abs(phi[first + corner]);
  });
  return shapeOf(site, reinitialized(site, phi));
}

/**
 * Takes back as little of a step as keeps the fluid from the vents. The nodes that it would open go one
 * at a time, and one that lets the fluid through stays solid.
 */
export function sealed(site: Site, before: Float64Array, after: Float64Array): Float64Array {
  const { wet, leaks } = site.flooding(after);
  if (!leaks) return after;
  const opened = [...after.keys()].filter((node) => wet[node] && before[node] > 0);
  const phi = after.slice();
  for (const node of opened) phi[node] = before[node];

  function open(nodes: number[]): void {
    for (const node of nodes) phi[node] = after[node];
    if (!site.flooding(phi).leaks) return;
    for (const node of nodes) phi[node] = before[node];
    if (nodes.length === 1) return;
    open(nodes.slice(0, nodes.length >> 1));
    open(nodes.slice(nodes.length >> 1));
  }
  if (opened.length > 0) open(opened);
  return phi;
}
