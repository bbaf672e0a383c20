// A pattern on a curved surface, raised from it, as coloured triangles.
import { clamp } from '../../../core/numbers.ts';
import type { Field } from '../../../mesh/field.ts';
import type { Vector } from '../../../mesh/grid.ts';
import { reliefsOn } from '../../../geometry/relief.ts';
import { nodesNear, placeOfNode, type SurfaceMesh } from '../../../mesh/surface-mesh.ts';
import { joinSurfaces, normalsOf, type Surface } from '../../../geometry/surface.ts';
import { between, cross, inner, minus, plus, unit } from '../../../mesh/vectors.ts';

import { colourOf, spanningScale, type ColourScale } from '../../../picture/colour-scale.ts';
import type { Given, Look, Painted } from '../../../picture/look.ts';
import { axisMarks } from '../../../picture/space/axes.ts';
import type { LitBody, Cut } from '../../../picture/space/body.ts';
import type { PatternStyle } from '../pattern-layer.ts';

type Values = Field<ArrayLike<number>>;

interface Part extends Surface {
  inkAt(point: number): readonly number[];
}

/** The bare surface, and the pattern. They are lit, and so suit both themes. */
const FINISHES = {
  liquid: { bare: [84, 196, 255], raised: [250, 244, 228] },
  copper: { bare: [58, 132, 160], raised: [250, 146, 84] },
  gold: { bare: [112, 84, 190], raised: [255, 204, 84] },
  plain: { bare: [], raised: [226, 230, 238] },
};
const DEEP = [16, 70, 190];
const PIN = [235, 50, 70];

/** As shares of the radius. */
const [SKIN, RIDGE, BEAD] = [0.004, 0.03, 0.032];

function bead(centre: Vector, radius: number): Part {
  const [rings, sides] = [8, 12];
  const points: number[] = [];
  const triangles: number[] = [];
  for (let k = 0; k < (rings + 1) * sides; k++) {
    const [down, round] = [(Math.PI * Math.floor(k / sides)) / rings, (2 * Math.PI * k) / sides];
    const out = [
      Math.sin(down) * Math.cos(round),
      Math.sin(down) * Math.sin(round),
      Math.cos(down),
    ];
    points.push(...plus(centre, out, radius));
    const next = k % sides === sides - 1 ? k + 1 - sides : k + 1;
    if (k < rings * sides) triangles.push(k, k + sides, next + sides, k, next + sides, next);
  }
  return {
    points: Float32Array.from(points),
    triangles: Uint32Array.from(triangles),
    inkAt: () => PIN,
  };
}

/** Rows of x, y, z and a value, three to a triangle. Each is drawn from both sides. */
function sectionPart({ shape: [rows], data }: Values, scale: ColourScale): Part {
  const rowOf = (point: number): number => (point < rows ? point : 2 * rows - 1 - point);
  return {
    points: new Float32Array(6 * rows).map((_, k) => data[4 * rowOf(Math.floor(k / 3)) + (k % 3)]),
    triangles: new Uint32Array(2 * rows).map((_, point) => point),
    inkAt: (point) => colourOf(scale, data[4 * rowOf(point) + 3]),
  };
}

function bodyOfParts(parts: Part[], level: number): LitBody {
  const surface = joinSurfaces(parts);
  const colours = new Uint8Array(surface.points.length);
  let next = 0;
  for (const part of parts)
    for (let point = 0; 3 * point < part.points.length; point++)
      colours.set(part.inkAt(point), 3 * next++);
  return { ...surface, normals: normalsOf(surface), colours, level, reveals: () => true };
}

const largest = (values: Iterable<number>): number =>
  [...values].reduce((most, value) => Math.max(most, value), 0);

/** Fields that are positive on the part that is shown. */
function boundsOf(places: Vector[], { section }: Cut, opening?: Values): number[][] {
  const bounds = [];
  if (section) {
    const along = places.map((place) => place[section.axis]);
    const end = (2.02 * section.share - 1.01) * largest(along.map(Math.abs));
    bounds.push(along.map((value) => end - value));
  }
  if (opening) {
    const [a, b, c] = [0, 4, 8].map((first) => [0, 1, 2].map((axis) => opening.data[first + axis]));
    const normal = unit(cross(minus(b, a), minus(c, a)));
    bounds.push(places.map((place) => -Math.sign(normal[2]) * inner(normal, minus(place, a))));
  }
  return bounds;
}

/** An empty body until its fields have arrived. The radius is that of a ball about the origin that holds it. */
function patternOf(
  { view, palette }: Look,
  { fields, cut, beside }: Given,
  style: PatternStyle,
): Pick<Look, 'colour'> & { body: LitBody; radius: number } {
  const { grey, colour: colouring } = view;
  const { nodes, cells, pattern, filtered, pins, sag } = fields;
  const { level = 0.5 } = cut;
  if (nodes?.shape[1] !== 3 || !cells || !pattern || !filtered)
    return { body: bodyOfParts([], level), radius: 1 };
  const mesh: SurfaceMesh = { points: nodes.data, triangles: cells.data };
  const places = Array.from(pattern.data, (_, node) => placeOfNode(mesh, node));
  const size = largest(places.map((place) => Math.hypot(...place)));
  const section = style.section && fields.section;
  const values = fields[colouring?.field ?? '']?.data;
  const inSection = Array.from(section?.data ?? []).filter((_, k) => k % 4 === 3);
  const range = largest([...Array.from(values ?? []), ...inSection]);
  const colour = values &&
    colouring && { values, scale: beside?.colour?.scale ?? spanningScale([0, range], colouring) };

  const reliefOf = reliefsOn(mesh);
  const bounds = boundsOf(places, cut, style.section === 'open' ? section : undefined);
  const { bare, raised } = FINISHES[style.finish ?? 'plain'];
  // A liquid hangs from the ridges' tops, and is drawn so that it nearly touches the floor.
  const deepest = largest(Array.from(sag?.data ?? [])) || 1;
  const depths = places.map((_, node) =>
    style.finish === 'liquid' ? (sag?.data[node] ?? 0) / deepest : 1,
  );
  const ridge = size * (style.finish ? RIDGE : 2.5 * SKIN);
  const floor = reliefOf(
    depths.map((depth) => size * SKIN + 0.65 * ridge * (1 - depth)),
    bounds,
  );
  const [share, nearness, depth, value] = [
    pattern.data,
    filtered.data,
    depths,
    values ?? depths,
  ].map(floor.carry);
  function floorInk(point: number): readonly number[] {
    if (grey) return between([...palette.paper], [...palette.material], share[point]);
    if (colour) return colourOf(colour.scale, value[point]);
    const ground = style.finish === 'liquid' ? between(bare, DEEP, depth[point]) : bare;
    // Grey shows as a tint, and little light reaches the foot of a ridge.
    const shade = 1 - 0.35 * clamp(nearness[point] / level, 0, 1) ** 4;
    return between(ground, raised, 0.5 * share[point]).map((channel) => shade * channel);
  }
  const parts: Part[] = [{ ...floor, inkAt: floorInk }];
  if (!grey) {
    const inside = Array.from(filtered.data, (each) => each - level);
    parts.push({
      ...reliefOf(
        places.map(() => ridge),
        [inside, ...bounds],
      ),
      inkAt: () => raised,
    });
  }
  if (section && colour) parts.push(sectionPart(section, colour.scale));
  for (let pin = 0; pins && pin < pins.shape[0]; pin++) {
    // One that is sunk in a solid is marked on the skin above it.
    const point = placeOfNode({ points: pins.data }, pin);
    const [node] = nodesNear(mesh, point);
    if (bounds.every((bound) => bound[node] > -BEAD * size))
      parts.push(
        bead(section ? point : places[node], (style.finish === 'liquid' ? 1.6 : 1) * BEAD * size),
      );
  }
  const body = bodyOfParts(parts, level);
  const radius = style.section === 'through' ? 1.35 * size : 1.05 * size;
  return { body, radius, colour };
}

function paintPattern(look: Look, given: Given, style: PatternStyle): Painted {
  const { body, radius, colour } = patternOf(look, given, style);
  const plain = !look.view.colour && !look.view.grey;
  return {
    body,
    colour,
    reach: [
      [-radius, -radius],
      [radius, radius],
    ],
    key: plain ? { title: 'The pattern is raised. Red beads mark any pins' } : undefined,
    draw({ behind, solids }, { camera, easel }) {
      behind.push(...axisMarks(easel, plus(camera.origin, [-1, 0.9], radius * camera.scale)));
      solids.push({ ...body, camera, depth: 1.5 * radius });
    },
  };
}

export const layers = { pattern: paintPattern };
