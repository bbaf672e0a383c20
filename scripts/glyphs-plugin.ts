import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font, type Glyph } from 'fontkit';
import type { Plugin } from 'vite';

const MODULE = 'virtual:glyphs';
const RESOLVED = `\0${MODULE}`;
const FONT = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
const BEYOND_ASCII = '×·°µ²³−–…’';

/** The straight pieces that stand for a curve. */
const STEPS = [0.25, 0.5, 0.75, 1];

/** Each contour as x, y, x, y, … in thousandths of the type's size. */
function contoursOf({ path }: Glyph, unitsPerEm: number): number[][] {
  const contours: number[][] = [];
  for (const { command, args } of path.commands) {
    if (command === 'moveTo') contours.push([]);
    const contour = contours[contours.length - 1];
    if (command !== 'quadraticCurveTo') {
      contour.push(...args);
      continue;
    }
    const from = contour.slice(-2);
    for (const t of STEPS) {
      contour.push(
        ...[0, 1].map(
          (k) => (1 - t) ** 2 * from[k] + 2 * t * (1 - t) * args[k] + t * t * args[k + 2],
        ),
      );
    }
  }
  return contours.map((contour) => contour.map((value) => Math.round((1000 * value) / unitsPerEm)));
}

/** Inlines the outlines of the page's typeface, so that pictures can have words without a browser. */
export function glyphs(): Plugin {
  return {
    name: 'glyphs',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load(id) {
      if (id !== RESOLVED) return undefined;
      const font = create(readFileSync(createRequire(import.meta.url).resolve(FONT))) as Font;
      const ascii = Array.from({ length: 95 }, (_, k) => String.fromCharCode(32 + k));
      const entries = [...ascii, ...BEYOND_ASCII].map((character) => {
        const glyph = font.glyphForCodePoint(character.charCodeAt(0));
        const advance = Math.round((1000 * glyph.advanceWidth) / font.unitsPerEm);
        return [character, { advance, contours: contoursOf(glyph, font.unitsPerEm) }];
      });
      const notice = '/*! Inter: © The Inter Project Authors, SIL Open Font License 1.1 */';
      return `${notice}\nexport default ${JSON.stringify(Object.fromEntries(entries))};`;
    },
  };
}
