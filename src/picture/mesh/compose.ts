import type { Vector } from '../../mesh/grid.ts';
import { nodeAt, type CellEdge } from '../../mesh/mesh-field.ts';
import { distance } from '../../mesh/vectors.ts';
import type { MeshStyle } from '../../views/presentation.ts';
import { toPicture, type Camera } from '../camera.ts';
import { polyline, ring, stroke } from '../marks.ts';
import type { Palette } from '../palette.ts';
import type { Colour, Layers, Mark, Raster, Sheet } from '../picture.ts';
import { flatRaster } from '../raster.ts';
import { electrodeMarks } from './electrodes.ts';
import type { MeshLook, Patchwork } from './look.ts';
import { tracersOn } from './tracers.ts';

/** The ramps are light in both themes, so what is drawn over them is dark in both. */
const INK: Colour = [38, 50, 72];
const SPECK: Colour = [255, 255, 255];

/** A line's points closer than this many pixels add nothing to it. */
const DETAIL = 4;

function sheetOf(patchwork: Patchwork, raster: Raster, { scale, origin }: Camera): Sheet {
  const points = patchwork.points.map(
    (value, k) => origin[k % 2] + (k % 2 ? -scale : scale) * value,
  );
  return { raster, cells: [1, 1], facets: patchwork, points, opacity: 1 };
}

/** A signed ramp has zero in its middle, about which an oscillation swings. */
function colouredAt({ coloured, later }: MeshLook, phase = 0): Patchwork {
  if (!later) return coloured;
  const [cos, sin] = [Math.cos(2 * Math.PI * phase), Math.sin(2 * Math.PI * phase)];
  const places = coloured.places.map((now, k) => 0.5 + (now - 0.5) * cos + (later[k] - 0.5) * sin);
  return { ...coloured, places };
}

function thinned(points: Vector[]): Vector[] {
  let kept = points[0];
  return points.filter((point, k) => {
    if (k > 0 && k < points.length - 1 && distance(point, kept) < DETAIL) return false;
    kept = point;
    return true;
  });
}

/** `size` is that of the scene, in the domain's units. */
export function composeMesh(
  look: MeshLook,
  style: MeshStyle,
  palette: Palette,
  { camera, zoom, phase }: { camera: Camera; zoom: number; phase?: number },
  size: number,
): Layers {
  const place = (point: Vector): Vector => toPicture(camera, point);
  const strokes = (edges: CellEdge[], width: number, colour: Colour): Mark[] =>
    edges.map(({ from, to }) =>
      stroke(place(nodeAt(look.mesh, from)), place(nodeAt(look.mesh, to)), width, colour),
    );
  // A still picture has no phase, and no use for them.
  const specks = style.tracers && phase !== undefined ? tracersOn(look.lines, size, phase) : [];
  return {
    sheets: [
      sheetOf(colouredAt(look, phase), look.ramp, camera),
      ...[look.veil, look.solid].flatMap((solid) =>
        solid ? [sheetOf(solid, flatRaster(palette.wall), camera)] : [],
      ),
    ],
    marks: [
      ...strokes(look.edges, 0.3, INK),
      ...look.lines.flatMap(({ points }) => polyline(thinned(points.map(place)), 0.55, INK)),
      ...strokes(look.openings, 1, palette.frame),
      ...strokes(look.walls, 2.5 * zoom, palette.wall),
      ...(look.electrodes ? electrodeMarks(look.electrodes, place, palette, zoom) : []),
      ...specks.flatMap((speck) => ring(place(speck), 2.9 * zoom, 0.9 * zoom, INK, SPECK)),
    ],
  };
}
