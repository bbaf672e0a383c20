// A look as it is seen by a camera: its layers, its items' symbols, its mirror images and its inset.
import type { Vector } from '../mesh/grid.ts';
import { inner } from '../mesh/vectors.ts';
import { itemsOf } from '../methods/items.ts';
import { isOnMesh } from '../views/layers.ts';
import { toPicture } from './camera.ts';
import { caseBadges } from './case-badges.ts';
import { symbolOf } from './glyphs.ts';
import type { Composition, ItemSymbol, Look, Pose } from './look.ts';
import { dashedLine } from './marks.ts';
import { extentOf, mirrorLines, reflectMark, reflectSheet, type MirrorLine } from './mirror.ts';
import { glyphNamed } from './painters.ts';
import { joinDrawings, type Mark } from './picture.ts';
import type { Easel } from './placement.ts';
import { flatRaster, rectangleSheet } from './raster.ts';

/** The supports that stand for mirror lines are left out. */
function planeSymbols(
  look: Look,
  { camera }: Pose,
  easel: Easel,
  lines: MirrorLine[],
): ItemSymbol[] {
  const { problem, view } = look;
  function easelFor(glyph: string): Easel {
    // The fluid outside does not bend with the structure.
    if (glyph === 'water' || glyph === 'dashes')
      return { ...easel, place: (point) => toPicture(camera, point) };
    // A full arrow would hide the flow that it measures.
    return glyph === 'probe' && isOnMesh(view) ? { ...easel, zoom: easel.zoom / 2.5 } : easel;
  }
  return itemsOf(problem)
    .filter(({ path }) => !lines.some(({ support }) => support.path.join() === path.join()))
    .map((item) =>
      symbolOf(easelFor(item.style.glyph), item, glyphNamed(problem, item.style.glyph)),
    );
}

/** Adds the mirror images, and the frame round them all. That lies under the design, which may bend across it. */
function enclose(
  drawing: Composition,
  look: Look,
  { camera, mirrored }: Pose,
  lines: MirrorLine[],
): void {
  const { problem, palette } = look;
  const [[left, bottom], [right, top]] = extentOf(problem, mirrored).map((corner) =>
    toPicture(camera, corner),
  );
  const axes: Mark[] = [];
  for (const { axis, value } of lines) {
    const at = toPicture(camera, [value, value])[axis];
    drawing.sheets = drawing.sheets.flatMap((sheet) => [sheet, reflectSheet(sheet, axis, at)]);
    drawing.marks = [...drawing.marks.map((mark) => reflectMark(mark, axis, at)), ...drawing.marks];
    axes.push(
      ...dashedLine([left, top].with(axis, at), [right, bottom].with(axis, at), palette.support),
    );
  }
  drawing.marks.unshift(...axes);
  if (!look.framed) return;
  const line = flatRaster(palette.frame);
  const frame = [
    [left - 1, bottom + 1, right + 1, bottom],
    [left - 1, top, right + 1, top - 1],
    [left - 1, bottom, left, top],
    [right, bottom, right + 1, top],
  ];
  drawing.sheets.unshift(...frame.map((edges) => rectangleSheet(line, edges)));
}

export function compose(look: Look, pose: Pose): Composition {
  const { problem, palette, movement, body, inset } = look;
  const { camera, zoom, loadCase, swing } = pose;
  const [right, up] = camera.basis ?? [
    [1, 0],
    [0, 1],
  ];
  const easel: Easel = {
    domain: problem.domain,
    palette,
    zoom,
    place: (point) => toPicture(camera, movement?.move(point, loadCase, swing) ?? point),
    seen: (direction: Vector) => [inner(right, direction), -inner(up, direction)],
  };
  const drawing = { ...joinDrawings([]), symbols: [] as ItemSymbol[], front: [] as Mark[] };
  for (const draw of look.draws) draw(drawing, { ...pose, easel }, look);
  const lines = pose.mirrored ? mirrorLines(problem) : [];
  // A body draws its own symbols, since some lie behind it.
  const flat = body ? [] : planeSymbols(look, pose, easel, lines);
  const symbols = [...drawing.symbols, ...flat];
  drawing.marks = [...drawing.marks, ...flat.flatMap(({ marks }) => marks), ...drawing.front];
  if (!body) enclose(drawing, look, pose, lines);
  const parts = [drawing, caseBadges(symbols, palette, zoom), ...(inset?.draw(camera) ?? [])];
  return { ...joinDrawings(parts), symbols };
}
