// Which designs the viewport shows, and where.
import { cellShape, type Vector } from '../../mesh/grid.ts';
import { plus } from '../../mesh/vectors.ts';
import { goalOf, type Problem } from '../../methods/registry.ts';
import type { Camera, Rectangle } from '../../picture/camera.ts';
import type { Fields, Look } from '../../picture/look.ts';
import { hasPainters, loadPainters, lookOf } from '../../picture/painters.ts';
import type { Orbit } from '../../picture/space/orbit.ts';
import { cameraFor } from '../../picture/still.ts';
import type { Sample } from '../../run/samples.ts';
import type { App } from '../state/app.ts';
import { whenLoaded } from '../toast.ts';
import { captionOf } from './captions.ts';

export interface Pane {
  look: Look;
  caption: string;
}

interface Subject {
  problem: Problem;
  fields?: Fields;
  /** Stands in for the fields' own density, which may lag behind it. */
  drawn?: Float32Array;
  caption: string;
}

function subjectsOf({ playground, display, challenge }: App): Subject[] {
  const problem = playground.problem.value;
  const others = [display.pinned.value ?? [], display.companions.value].flat();
  const replayed = display.replayed.value;
  const snapshot = playground.engine.snapshot.value;

  // A lesson on load cases speaks of each one's number, which the dock does not show.
  const captioned = others.length > 0 || (display.guide.value && playground.goal.cases?.length);

  const scored = (name: string, design: Sample): Subject => ({
    ...design,
    caption: captionOf(name, goalOf(design.problem), design.objective, design.metrics),
  });
  const beside = others.map((other) => scored(other.caption, other));
  if (challenge.active) {
    const [fields, drawn] = [challenge.analysis.value?.fields, challenge.drawing.value];
    return [{ problem, fields, drawn, caption: others.length > 0 ? 'Your design' : '' }, ...beside];
  }
  if (replayed) return [scored(`Iteration ${replayed.iteration}`, replayed), ...beside];
  const { fields, objectives, metrics } = snapshot ?? {};
  const caption = captioned ? captionOf('Now', playground.goal, objectives?.at(-1), metrics) : '';
  return [{ problem, fields, caption }, ...beside];
}

const poses = new WeakMap<Look, { weights: number[]; look: Look }>();

/** A look whose load cases are blended by these weights. */
function posed(look: Look, weights: number[]): Look {
  const known = poses.get(look);
  if (known?.weights === weights) return known.look;
  const deformation = look.deformation?.blended(weights);
  const moved = { ...look, deformation, movement: deformation };
  poses.set(look, { weights, look: moved });
  return moved;
}

/**
 * The panes of the moment, the editable one first. A look is made again only if what it shows has
 * changed. There are none while painters are on their way; `ready` is called when those have come.
 */
export function paneSource(app: App, ready: () => void): () => Pane[] | undefined {
  const made: { inputs: unknown[]; look: Look }[] = [];
  return () => {
    const subjects = subjectsOf(app);
    const waiting = subjects.find(({ problem }) => !hasPainters(problem));
    if (waiting) return void whenLoaded(loadPainters(waiting.problem), ready);
    return subjects.map(({ problem, fields, drawn, caption }, index) => {
      const [view, palette] = [app.display.view, app.theme.palette.value];
      // All panes are read by one legend.
      const beside = index > 0 ? made[0].look : undefined;
      const cut = app.display.cut.value;
      const inputs = [
        problem,
        fields,
        drawn,
        view,
        palette,
        cut,
        beside?.colour?.scale,
        beside?.movement,
      ];
      if (!made[index]?.inputs.every((input, k) => input === inputs[k])) {
        const density = drawn && { density: { shape: cellShape(problem.domain), data: drawn } };
        const look = lookOf(problem, { ...fields, ...density }, view, palette, beside, cut);
        made[index] = { inputs, look };
      }
      const { look } = made[index];
      return { look: view.desk ? posed(look, app.display.blend.value) : look, caption };
    });
  };
}

/** One camera fills the room. Several share it in as many columns as shows the most. */
export function fitPanes(
  panes: Pane[],
  mirrored: boolean,
  [near, far]: Rectangle,
  gap: Vector,
  orbit: Orbit,
): Camera[] {
  const inColumns = (columns: number): Camera[] => {
    const counts = [columns, Math.ceil(panes.length / columns)];
    const sides = counts.map(
      (count, axis) => (far[axis] - near[axis] - (count - 1) * gap[axis]) / count,
    );
    return panes.map(({ look }, index) => {
      const place = [index % columns, Math.floor(index / columns)];
      const start = near.map((value, axis) => value + place[axis] * (sides[axis] + gap[axis]));
      return cameraFor(look, mirrored, [start, plus(start, sides)], orbit);
    });
  };
  return panes
    .map((_, fewer) => inColumns(panes.length - fewer))
    .reduce((best, cameras) => (cameras[0].scale > best[0].scale ? cameras : best));
}
