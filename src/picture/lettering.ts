// Words on a bitmap, for pictures that are made without a browser.
import glyphs from 'virtual:glyphs';
import type { Vector } from '../mesh/grid.ts';
import { blend, type Bitmap } from './bitmap.ts';
import type { Colour } from './picture.ts';

/** Scan lines to a row of pixels. Along a line the cover is exact. */
const SCANS = 5;

function glyphsOf(text: string): (typeof glyphs)[string][] {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\s/g, ' ')
    .replace('≥', '>')
    .replace('φ', 'phi');
  return [...plain].map((character) => glyphs[character] ?? glyphs['?']);
}

export function textWidth(text: string, size: number): number {
  return glyphsOf(text).reduce((sum, { advance }) => sum + (advance * size) / 1000, 0);
}

/** With an ellipsis for its end, if it is too wide. */
export function shortened(text: string, size: number, room: number): string {
  if (textWidth(text, size) <= room) return text;
  let kept = text.slice(0, 400);
  while (kept && textWidth(`${kept}…`, size) > room) kept = kept.slice(0, -1);
  return `${kept}…`;
}

/** Where a level line crosses the contours, from left to right, and which way they run there. */
function crossings(contours: number[][], y: number): { x: number; winding: number }[] {
  const found = [];
  for (const points of contours) {
    for (let k = 0, last = points.length - 2; k < points.length; last = k, k += 2) {
      const [x0, y0, x1, y1] = [points[last], points[last + 1], points[k], points[k + 1]];
      if (y0 <= y === y1 <= y) continue;
      found.push({ x: x0 + ((y - y0) * (x1 - x0)) / (y1 - y0), winding: Math.sign(y1 - y0) });
    }
  }
  return found.sort((a, b) => a.x - b.x);
}

/** `at` is the left end of the baseline. Contours are filled by the non-zero rule. */
export function paintText(
  bitmap: Bitmap,
  text: string,
  at: Vector,
  size: number,
  ink: Colour,
): void {
  let pen = at[0];
  const contours = glyphsOf(text).flatMap((glyph) => {
    const origin = [pen, Math.round(at[1])];
    pen += (glyph.advance * size) / 1000;
    return glyph.contours.map((points) =>
      points.map((value, k) => origin[k % 2] + ((k % 2 ? -value : value) * size) / 1000),
    );
  });
  const bottom = Math.min(bitmap.height, at[1] + size / 3 + 1);
  for (let y = Math.max(0, Math.floor(at[1] - size)); y < bottom; y++) {
    const cover = new Float32Array(bitmap.width);
    for (let scan = 0; scan < SCANS; scan++) {
      let depth = 0;
      let from = 0;
      for (const { x: to, winding } of crossings(contours, y + (scan + 0.5) / SCANS)) {
        for (let x = Math.floor(from); depth !== 0 && x < to; x++)
          cover[x] += (Math.min(to, x + 1) - Math.max(from, x)) / SCANS;
        depth += winding;
        from = to;
      }
    }
    cover.forEach((share, x) => share > 0 && blend(bitmap, x, y, ink, share));
  }
}
