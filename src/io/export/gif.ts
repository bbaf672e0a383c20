import { GIFEncoder } from 'gifenc';
import { InputError } from '../../core/errors.ts';
import { goalOf } from '../../methods/registry.ts';
import { formatObjective } from '../../views/wording.ts';
import type { Bitmap } from '../../picture/bitmap.ts';
import { paintPlate } from '../../picture/plate.ts';
import { scoreOf, storedFieldsOf, type Result } from '../result-file.ts';
import { indexed } from './indexed.ts';
import type { EncodeOptions, FilmFrame } from './options.ts';
import { lookFor } from './png.ts';

const MOST_FRAMES = 60;
const FRAME_MILLISECONDS = 80;
const HOLD_MILLISECONDS = 2000;

/** Every early frame, where the design changes fast, and ever fewer of the later ones. */
function thinned(frames: FilmFrame[]): FilmFrame[] {
  if (frames.length <= MOST_FRAMES) return frames;
  const spare = frames.length - MOST_FRAMES;
  return Array.from(
    { length: MOST_FRAMES },
    (_, k) => frames[k + Math.round(spare * (k / (MOST_FRAMES - 1)) ** 3)],
  );
}

/** The run from its first design to the result's, over and over. */
export function encodeGif(result: Result, options: EncodeOptions): Uint8Array {
  const { frames, width = 720 } = options;
  if (!frames) {
    throw new InputError(
      'A GIF comes only from a run, since a result keeps its last design alone. ' +
        'Use `topoplay run --out file.gif`, or give encode the run’s frames.',
    );
  }
  const iteration = result.iterations;
  const last = {
    iteration,
    objective: result.objective ?? scoreOf(result.history.at(-1)),
    fields: storedFieldsOf(result),
  };
  // All frames are read by one legend, and must have one size.
  const scales = lookFor(result.problem, last.fields, options);
  const draw = ({ problem = result.problem, ...frame }: FilmFrame): Bitmap => {
    const score = formatObjective(goalOf(problem), scoreOf(frame));
    const look = lookFor(problem, frame.fields, options, scales);
    return paintPlate(look, options, width, `Iteration ${frame.iteration} · ${score}`);
  };
  const { height } = draw(last);

  const gif = GIFEncoder();
  for (const frame of thinned([...frames.filter((each) => each.iteration < iteration), last])) {
    const bitmap = draw(frame);
    if (bitmap.height !== height) continue;
    const { palette, indices } = indexed(bitmap);
    const delay = frame === last ? HOLD_MILLISECONDS : FRAME_MILLISECONDS;
    gif.writeFrame(indices, width, height, { palette, delay });
  }
  gif.finish();
  return gif.bytes();
}
