import { FREE } from '../../design/kept.ts';
import type { Vector } from '../../mesh/grid.ts';
import { keptCells } from '../../model/selection.ts';
import { fitCamera, toPicture } from '../../picture/camera.ts';
import { composeDesign } from '../../picture/compose.ts';
import { dashedCircle } from '../../picture/marks.ts';
import { LIGHT } from '../../picture/palette.ts';
import type { Easel } from '../../picture/placement.ts';
import { element, setText } from '../dom.ts';
import type { Playground } from '../state/playground.ts';
import { watchAll } from '../state/signal.ts';
import { plainRenderer } from './renderer.ts';
import { webglRenderer } from './webgl.ts';

/** The design with its loads and supports, in all the room that the page has left. */
export function createStage({ problem, engine }: Playground): HTMLElement {
  const renderer = webglRenderer() ?? plainRenderer();
  if (renderer.software) engine.drawSparingly();
  renderer.canvas.setAttribute('role', 'img');
  renderer.canvas.setAttribute('aria-label', 'The design, with its loads and supports');
  const label = element('span', { class: 'stage-label' }, 'filter radius, to scale');
  const notice = element('p', { class: 'notice', role: 'alert' });
  const stage = element(
    'section',
    { class: 'stage', 'aria-label': 'Stage' },
    renderer.canvas,
    label,
    notice,
  );

  function draw(): void {
    const { domain, filter, volumeFraction } = problem.value;
    const snapshot = engine.snapshot.value;
    const size: Vector = [stage.clientWidth, stage.clientHeight];
    const zoom = size[0] < 600 ? 0.65 : 1;
    const margin = 90 * zoom;
    const camera = fitCamera(
      [[0, 0], domain.size],
      [
        [margin, margin],
        [size[0] - margin, size[1] - margin],
      ],
    );
    const easel: Easel = {
      domain,
      palette: LIGHT,
      zoom,
      place: (point) => toPicture(camera, point),
    };
    const density = snapshot?.fields.density ?? { shape: [1, 1], data: [volumeFraction] };
    const cells: Vector = [density.shape[1], density.shape[0]];
    const kept = snapshot?.fault
      ? new Int8Array(density.data.length).fill(FREE)
      : keptCells({ ...problem.value, domain: { ...domain, cells } });
    const { sheets, marks } = composeDesign(easel, problem.value, density, kept, false);

    const radius = filter.radius * camera.scale;
    const centre: Vector = [camera.origin[0] + 30 + radius, camera.origin[1] + 36 + radius];
    marks.push(...dashedCircle(centre, radius, LIGHT.muted));
    label.style.translate = `${centre[0] + radius + 10}px ${centre[1] - 9}px`;
    renderer.draw({ size, ground: LIGHT.ground, sheets, marks }, devicePixelRatio);
    setText(notice, snapshot?.fault?.message ?? snapshot?.warnings.join(' ') ?? '');
  }

  let pending = 0;
  const redraw = (): void => {
    pending ||= requestAnimationFrame(() => {
      pending = 0;
      draw();
    });
  };
  watchAll([problem, engine.snapshot], redraw);
  new ResizeObserver(draw).observe(stage);
  return stage;
}
