import { plays } from '../../views/layers.ts';
import { element, uniqueId } from '../dom.ts';
import { isPushed } from '../editor/commands.ts';
import { listenToPointers, ViewportInput } from '../editor/input.ts';
import { listenToKeys } from '../editor/keys.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { Annotations } from './annotations.ts';
import { Legend } from './legend.ts';
import { Lens } from './lens.ts';
import { Motion } from './motion.ts';
import { viewportPainter } from './painter.ts';
import { sturdyRenderer } from './webgl.ts';

interface Viewport {
  root: HTMLElement;
  /** For whoever lays out the bars. */
  legend: HTMLElement;
  lens: Lens;
  input: ViewportInput;
  close(): void;
}

/** Calls `draw` once before the next paint, however often it is asked. */
function coalesced(draw: () => void): () => void {
  let pending = 0;
  return () => {
    pending ||= requestAnimationFrame(() => {
      pending = 0;
      draw();
    });
  };
}

/** The design with its loads and supports, in all the room that the page has left. */
export function createViewport(app: App): Viewport {
  const { playground, display, toolbox, challenge, theme } = app;
  const { engine } = playground;
  const renderer = sturdyRenderer();
  if (renderer.software) engine.drawSparingly();
  const lens = new Lens();
  const motion = new Motion(renderer.software ? 70 : 0);
  const input = new ViewportInput(app, lens);
  const legend = new Legend(motion);
  const annotations = new Annotations(app);

  const { canvas } = renderer;
  const help = Object.assign(annotations.help.root, { id: uniqueId() });
  Object.assign(canvas, {
    tabIndex: 0,
    role: 'application',
    ariaLabel: 'The design, with its loads and supports',
  });
  canvas.setAttribute('aria-describedby', help.id);
  listenToPointers(canvas, input, lens);
  listenToKeys(canvas, app, input, lens);

  const viewport = element(
    'section',
    { class: 'stage', 'aria-label': 'Stage' },
    canvas,
    ...annotations.roots,
  );

  const draw = viewportPainter(app, { renderer, lens, motion, input, legend, annotations });
  const drawSoon = coalesced(draw);
  const designs = [
    engine.snapshot,
    display.viewId,
    display.pinned,
    display.companions,
    challenge.analysis,
  ];
  watchAll([...designs, engine.inSight], () => {
    const { view } = display;
    // Tracers wait until the streamlines stand still.
    const moves = view.displacement ?? (plays(view) && engine.snapshot.value?.state !== 'running');
    // What is pushed by hand stays where it is put.
    const held = view.desk !== undefined || isPushed(app);
    if (moves && !held && engine.inSight.value) motion.nudge();
    else motion.stop();
  });
  watchAll([display.pinned, display.companions], () =>
    viewport.classList.toggle(
      'comparing',
      Boolean(display.pinned.value ?? display.companions.value.at(0)),
    ),
  );
  watchAll([playground.scene, display.mirrored], () => lens.reset());
  watchAll(
    [
      ...designs,
      ...[
        playground.problem,
        challenge.drawing,
        display.replayed,
        display.selection,
        display.mirrored,
        display.orbit,
        display.cut,
        display.blend,
        display.guide,
      ],
      ...[toolbox.freedom, toolbox.tool, toolbox.paintShape, toolbox.brush, theme.palette],
      ...[lens.state, motion.pose, input.hover, input.editing],
    ],
    drawSoon,
  );
  // The help on keys comes and goes with the keyboard.
  for (const name of ['focus', 'blur', 'keydown']) canvas.addEventListener(name, drawSoon);
  const sizing = new ResizeObserver(([{ contentRect }]) => {
    lens.size = [contentRect.width, contentRect.height];
    draw();
  });
  sizing.observe(viewport);
  function close(): void {
    sizing.disconnect();
    motion.stop();
    renderer.close?.();
  }
  return { root: viewport, legend: legend.root, lens, input, close };
}
