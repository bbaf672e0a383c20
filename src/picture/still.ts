import { isSpatial } from '../mesh/grid.ts';
import { isMeshDesign } from '../methods/registry.ts';
import { fitCamera, type Camera, type Rectangle } from './camera.ts';
import { compose } from './compose.ts';
import type { Look } from './look.ts';
import { reachOf } from './mirror.ts';
import type { Picture } from './picture.ts';
import { splitRoom } from './inset/layout.ts';
import { basisOf, HOME_ORBIT, orbitCamera, shadowOf } from './space/orbit.ts';

const WIDTH = 1000;
const MARGIN = 80;

type Framed = Pick<Look, 'problem' | 'reach' | 'inset'>;

/** A curved surface floats about the origin, in no box. */
const floats = ({ problem }: Framed): boolean => isSpatial(problem.domain) && isMeshDesign(problem);

/** The load case that a motion has come to. A time begins at its largest step, so that it also rests there. */
export function caseAt({ view, movement, deformation }: Look, cycle = 0, phase = 0): number {
  const count = movement?.caseCount ?? 1;
  const step = (deformation?.largestCase ?? 0) + Math.round(phase * count);
  return (view.inTime ? step : cycle) % count;
}

/** The height over the width of what is seen of a domain. */
export function aspectOf(look: Framed, mirrored: boolean, orbit = HOME_ORBIT): number {
  if (floats(look)) return 1;
  const { problem, reach } = look;
  const { domain } = problem;
  const [[left, bottom], [right, top]] = isSpatial(domain)
    ? shadowOf(domain.size, orbit)
    : reachOf(problem, mirrored, reach);
  return (top - bottom) / (right - left);
}

export function cameraFor(
  look: Framed,
  mirrored: boolean,
  room: Rectangle,
  orbit = HOME_ORBIT,
  fitted = HOME_ORBIT,
): Camera {
  const { problem, reach } = look;
  const { domain } = problem;
  if (reach && floats(look)) return { ...fitCamera(reach, room), basis: basisOf(orbit) };
  const { rest = room, inset } = look.inset
    ? splitRoom(room, look.inset.count, aspectOf(look, mirrored, fitted))
    : {};
  const camera = isSpatial(domain)
    ? orbitCamera(domain.size, orbit, rest, fitted)
    : fitCamera(reachOf(problem, mirrored, reach), rest);
  return { ...camera, inset };
}

/** A design by itself, for a file or a thumbnail: 1000 wide, and as tall as its domain needs. */
export function stillPicture(look: Look, mirrored: boolean, orbit = HOME_ORBIT): Picture {
  const own = Math.min(look.body ? 0.8 : 1.5, aspectOf(look, mirrored, orbit));
  // An inset goes beside a tall design, and under a wide one.
  const aspect = look.inset ? (own > 0.7 ? 0.66 : own + 0.27) : own;
  const height = 2 * MARGIN + (WIDTH - 2 * MARGIN) * aspect;
  const room: Rectangle = [
    [MARGIN, MARGIN],
    [WIDTH - MARGIN, height - MARGIN],
  ];
  const camera = cameraFor(look, mirrored, room, orbit, orbit);
  const drawing = compose(look, { camera, zoom: 1, mirrored, loadCase: caseAt(look), swing: 1 });
  return { ...drawing, size: [WIDTH, height], ground: look.palette.ground };
}
