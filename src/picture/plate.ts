// A design as a finished bitmap: the still picture, with a line under it for a caption and a legend.
import { times } from '../mesh/vectors.ts';
import type { Bitmap } from './bitmap.ts';
import { keyOf } from './legend.ts';
import { paintText, textWidth } from './lettering.ts';
import type { Look } from './look.ts';
import { paint } from './paint.ts';
import type { Colour, Picture, Sheet } from './picture.ts';
import { rampRaster, rectangleSheet } from './raster.ts';
import type { Orbit } from './space/orbit.ts';
import { caseAt, stillPicture } from './still.ts';

const LINE_HEIGHT = 36;
const TYPE_SIZE = 17;
const BAR = [180, 14];
const GAP = 10;
const INSET = 80;

function colourBar(colours: Colour[], left: number, bottom: number): Sheet {
  return rectangleSheet(rampRaster(colours, false), [left, bottom, left + BAR[0], bottom - BAR[1]]);
}

export function paintWithWords(picture: Picture, zoom: number): Bitmap {
  const bitmap = paint(picture, zoom);
  for (const { text, at, size, colour } of picture.words ?? []) {
    const start = [at[0] - textWidth(text, size) / 2, at[1] + 0.36 * size];
    paintText(bitmap, text, times(start, zoom), zoom * size, colour);
  }
  return bitmap;
}

export function paintPlate(
  look: Look,
  { mirror = false, orbit }: { mirror?: boolean; orbit?: Orbit },
  width: number,
  caption = '',
): Bitmap {
  const picture = stillPicture(look, mirror, orbit);
  const zoom = width / picture.size[0];
  const explained = look.colour ?? look.movement ?? look.key?.ramp;
  if (!explained && !caption) return paintWithWords(picture, zoom);

  picture.size[1] += LINE_HEIGHT;
  const baseline = picture.size[1] - 18;
  const words: [text: string, left: number][] = [[caption, INSET]];
  if (explained) {
    const { title, ramp } = keyOf(look, caseAt(look));
    // From the right margin leftwards.
    let left = picture.size[0] - INSET + GAP;
    const take = (length: number): number => (left -= length + GAP);
    const write = (text: string): number => words.push([text, take(textWidth(text, TYPE_SIZE))]);
    if (ramp) {
      write(ramp.ends[1]);
      picture.sheets.push(colourBar(ramp.colours, take(BAR[0]), baseline + 1));
      write(ramp.ends[0]);
      take(0);
    }
    write(title);
  }
  const bitmap = paintWithWords(picture, zoom);
  for (const [text, left] of words)
    paintText(bitmap, text, [zoom * left, zoom * baseline], zoom * TYPE_SIZE, look.palette.muted);
  return bitmap;
}
