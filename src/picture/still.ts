import { isSpatial } from '../mesh/grid.ts';
import { fitCamera, type Camera, type Rectangle } from './camera.ts';
import { composePlane, type Drawing, type Pose } from './compose.ts';
import type { Look } from './look.ts';
import { reachOf } from './mirror.ts';
import type { Picture } from './picture.ts';
import { composeSpace } from './space/compose.ts';
import { HOME_ORBIT, orbitCamera, shadowOf } from './space/orbit.ts';

const WIDTH = 1000;
const MARGIN = 80;

type Framed = Pick<Look, 'problem' | 'reach'>;

export function compose(look: Look, pose: Pose): Drawing {
  return look.body ? composeSpace(look, look.body, pose) : composePlane(look, pose);
}

/** The height over the width of what is seen of a domain. */
export function aspectOf(
  { problem, reach }: Framed,
  mirrored: boolean,
  orbit = HOME_ORBIT,
): number {
  const { domain } = problem;
  const [[left, bottom], [right, top]] = isSpatial(domain)
    ? shadowOf(domain.size, orbit)
    : reachOf(problem, mirrored, reach);
  return (top - bottom) / (right - left);
}

export function cameraFor(
  { problem, reach }: Framed,
  mirrored: boolean,
  room: Rectangle,
  orbit = HOME_ORBIT,
  fitted = HOME_ORBIT,
): Camera {
  const { domain } = problem;
  return isSpatial(domain)
    ? orbitCamera(domain.size, orbit, room, fitted)
    : fitCamera(reachOf(problem, mirrored, reach), room);
}

/** A design by itself, for a file or a thumbnail: 1000 wide, and as tall as its domain needs. */
export function stillPicture(look: Look, mirrored: boolean, orbit = HOME_ORBIT): Picture {
  const aspect = Math.min(look.body ? 0.8 : 1.5, aspectOf(look, mirrored, orbit));
  const height = 2 * MARGIN + (WIDTH - 2 * MARGIN) * aspect;
  const room: Rectangle = [
    [MARGIN, MARGIN],
    [WIDTH - MARGIN, height - MARGIN],
  ];
  const camera = cameraFor(look, mirrored, room, orbit, orbit);
  const drawing = compose(look, { camera, zoom: 1, mirrored, loadCase: 0, swing: 1 });
  return { ...drawing, size: [WIDTH, height], ground: look.palette.ground };
}
