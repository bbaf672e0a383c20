// Draws a picture in software, as the shaders do on the page.
import { clamp } from '../core/numbers.ts';
import { blend, type Bitmap } from './bitmap.ts';
import { distanceToMark, markBounds } from './marks.ts';
import type { Mark, Picture, Raster, Sheet } from './picture.ts';
import { latticeFacets } from './raster.ts';
import { paintSolid } from './space/paint.ts';

/** Puts the colour at (u, v), in texels, into `ink`, and returns how much of a pixel it covers. */
function sample(
  raster: Raster,
  u: number,
  v: number,
  texelsPerPixel: number,
  ink: number[],
): number {
  const { width, height, texels } = raster;
  const shift = raster.smooth ? 0.5 : 0;
  const x = clamp(u - shift, 0, width - 1);
  const y = clamp(v - shift, 0, height - 1);
  const a = 4 * (Math.floor(y) * width + Math.floor(x));
  if (!raster.smooth) {
    for (let k = 0; k < 3; k++) ink[k] = texels[a + k];
    return texels[a + 3] / 255;
  }
  const [s, t] = [x % 1, y % 1];
  const right = s > 0 ? 4 : 0;
  const up = t > 0 ? 4 * width : 0;
  for (let k = 0; k < 4; k++) {
    const below = texels[a + k] * (1 - s) + texels[a + right + k] * s;
    const above = texels[a + up + k] * (1 - s) + texels[a + up + right + k] * s;
    ink[k] = below * (1 - t) + above * t;
  }
  const slope =
    Math.abs(texels[a + right + 3] - texels[a + 3]) + Math.abs(texels[a + up + 3] - texels[a + 3]);
  const edge = clamp(
    0.5 + (ink[3] - 254 * (raster.level ?? 0.5)) / (slope * texelsPerPixel + 1e-3),
    0,
    1,
  );
  return raster.crispness * edge + ((1 - raster.crispness) * ink[3]) / 255;
}

function paintSheet(bitmap: Bitmap, sheet: Sheet, zoom: number): void {
  const { raster, points, opacity, softRim, facets = latticeFacets(sheet.cells) } = sheet;
  const { triangles, places } = facets;
  const ink = [0, 0, 0, 0];

  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => 2 * triangles[first + k]);
    const [x0, y0, x1, y1, x2, y2] = [a, a + 1, b, b + 1, c, c + 1].map((k) => zoom * points[k]);
    const [u0, u1, u2] = [a, b, c].map((k) => raster.width * places[k]);
    const [v0, v1, v2] = [a, b, c].map((k) => raster.height * places[k + 1]);
    const area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
    const texelsPerPixel = Math.sqrt(
      Math.abs(((u1 - u0) * (v2 - v0) - (u2 - u0) * (v1 - v0)) / area),
    );
    const left = Math.max(0, Math.floor(Math.min(x0, x1, x2)));
    const right = Math.min(bitmap.width, Math.max(x0, x1, x2));
    const bottom = Math.min(bitmap.height, Math.max(y0, y1, y2));
    for (let y = Math.max(0, Math.floor(Math.min(y0, y1, y2))); y < bottom; y++) {
      for (let x = left; x < right; x++) {
        // Sampling a hair off the centre gives a pixel on a shared edge to one triangle only.
        const [dx, dy] = [x + 0.50013 - x0, y + 0.50007 - y0];
        const s = (dx * (y2 - y0) - dy * (x2 - x0)) / area;
        const t = (dy * (x1 - x0) - dx * (y1 - y0)) / area;
        if (!(s >= 0 && t >= 0 && s + t <= 1)) continue;
        const [u, v] = [u0 + s * (u1 - u0) + t * (u2 - u0), v0 + s * (v1 - v0) + t * (v2 - v0)];
        const inside = Math.min(u, v, raster.width - u, raster.height - v) / texelsPerPixel;
        const cover =
          sample(raster, u, v, texelsPerPixel, ink) * (softRim ? Math.min(1, inside) : 1);
        if (cover > 0) blend(bitmap, x, y, ink, cover * opacity);
      }
    }
  }
}

function paintMark(bitmap: Bitmap, mark: Mark, zoom: number): void {
  const [left, top, right, bottom] = markBounds(mark).map((edge) => Math.round(zoom * edge));
  for (let y = Math.max(0, top); y < Math.min(bitmap.height, bottom); y++) {
    for (let x = Math.max(0, left); x < Math.min(bitmap.width, right); x++) {
      const distance = zoom * distanceToMark(mark, [(x + 0.5) / zoom, (y + 0.5) / zoom]);
      if (distance < 0.5) blend(bitmap, x, y, mark.colour, Math.min(1, 0.5 - distance));
    }
  }
}

/** `zoom` is the number of the bitmap's pixels to one of the picture's. */
export function paint(picture: Picture, zoom = 1): Bitmap {
  const [width, height] = picture.size.map((side) => Math.max(1, Math.round(zoom * side)));
  const bitmap = { width, height, data: new Uint8ClampedArray(4 * width * height) };
  const [ground] = new Uint32Array(Uint8Array.of(...picture.ground, 255).buffer);
  new Uint32Array(bitmap.data.buffer).fill(ground);
  for (const sheet of picture.sheets) paintSheet(bitmap, sheet, zoom);
  for (const mark of picture.behind ?? []) paintMark(bitmap, mark, zoom);
  for (const solid of picture.solids ?? []) paintSolid(bitmap, solid, zoom);
  for (const mark of picture.marks) paintMark(bitmap, mark, zoom);
  return bitmap;
}
