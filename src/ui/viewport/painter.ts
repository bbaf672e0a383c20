import type { Camera } from '../../picture/camera.ts';
import { compose } from '../../picture/compose.ts';
import { mirrorLines } from '../../picture/mirror.ts';
import { joinDrawings, type Mark } from '../../picture/picture.ts';
import { caseAt } from '../../picture/still.ts';
import { surrounds } from '../../views/layers.ts';
import { isPushed } from '../editor/commands.ts';
import { itemHandles, resizeHandle } from '../editor/handles.ts';
import type { ViewportInput } from '../editor/input.ts';
import { folded, isOverSymbol, type Editable } from '../editor/picking.ts';
import type { App } from '../state/app.ts';
import type { Annotations } from './annotations.ts';
import { brushMarks, crosshairMarks, gripMarks, selectionMarks } from './decorations.ts';
import type { Legend } from './legend.ts';
import type { Lens } from './lens.ts';
import type { Motion } from './motion.ts';
import { fitPanes, paneSource } from './panes.ts';
import type { Renderer } from './renderer.ts';
import { gapIn, roomIn, toolsEnd, zoomOf } from './room.ts';

interface ViewportParts {
  renderer: Renderer;
  lens: Lens;
  motion: Motion;
  input: ViewportInput;
  legend: Legend;
  annotations: Annotations;
}

/** Handles for what can be edited now, and the marks that show them. */
function editingMarks(
  { display, toolbox, challenge }: App,
  editable: Editable,
  zoom: number,
): Mark[] {
  if (challenge.active || display.replayed.value || toolbox.freedom.value === 'none') return [];
  const { look, camera, symbols } = editable;
  const selected = symbols.find(({ item }) => item.path.join() === display.selection.value?.join());
  if (toolbox.tool.value === 'move' && !look.body) {
    // A mesh of quadratic cells would soon grow too large to follow the pointer.
    const resizable =
      'volumeFraction' in look.problem &&
      !look.chart &&
      !surrounds(look.view) &&
      toolbox.freedom.value === 'all';
    if (
      resizable &&
      !display.mirrored.value &&
      !display.pinned.value &&
      display.companions.value.length === 0
    )
      editable.handles.push(resizeHandle(look.problem, camera));
    if (selected) editable.handles.push(...itemHandles(look.problem, selected, camera));
  }
  return [...gripMarks(editable, zoom), ...selectionMarks(editable, selected)];
}

/** A function that draws the viewport as it is at that moment. */
export function viewportPainter(
  app: App,
  { renderer, lens, motion, input, legend, annotations }: ViewportParts,
): () => void {
  const { display, toolbox, theme } = app;
  const currentPanes = paneSource(app, draw);
  let fitted: Camera[] = [];
  let drawn: unknown[] = [];

  function draw(): void {
    const { size } = lens;
    const mirrored = display.mirrored.value;
    const panes = currentPanes();
    if (!panes) return void (input.editable = undefined);
    const zoom = zoomOf(size, panes.length);
    const editing = input.editing.value;
    // The camera stands still under a gesture, even one that resizes the domain.
    if (!editing || fitted.length !== panes.length)
      fitted = fitPanes(
        panes,
        mirrored,
        roomIn(size, zoom, panes, input.embedded),
        gapIn(size, zoom, panes),
        display.orbit.value,
      );
    const cameras = fitted.map((camera) => lens.apply(camera));
    const { swing, cycle, phase } = motion.pose.value;
    const drawings = panes.map(({ look }, k) =>
      compose(look, {
        camera: cameras[k],
        zoom,
        mirrored,
        phase,
        ceiling: input.embedded ? 0 : toolsEnd(size),
        swing: editing
          ? Number(isPushed(app))
          : look.view.inTime
            ? 1
            : look.view.vibrates
              ? 2 * swing - 1
              : swing,
        loadCase: caseAt(look, cycle, phase),
      }),
    );

    const { look } = panes[0];
    const editable: Editable = {
      look,
      camera: cameras[0],
      symbols: drawings[0].symbols,
      handles: [],
      mirrors: mirrored ? mirrorLines(look.problem) : [],
    };
    const layers = joinDrawings(drawings);
    const marks = [...layers.marks, ...editingMarks(app, editable, zoom)];
    input.editable = editable;

    const pointer = input.hover.value;
    const target = pointer && folded(editable, pointer);
    const overSymbol = target !== undefined && isOverSymbol(editable, target);
    const probing = toolbox.tool.value === 'move' && !editing && !overSymbol && !look.body;
    const loadCase = caseAt(look, cycle, phase);
    motion.hold(overSymbol || editing);
    legend.show(look, loadCase);
    marks.push(
      ...annotations.show({
        size,
        zoom,
        panes,
        cameras,
        editable,
        layers: { ...layers, marks },
        loadCase,
        focused: renderer.canvas.matches(':focus-visible'),
        probe: probing ? pointer : undefined,
      }),
    );
    if (pointer && toolbox.usesBrush && !look.body)
      marks.push(...brushMarks(editable, pointer.at, toolbox.brush.value));
    if (pointer?.byKeys) marks.push(...crosshairMarks(pointer.at, look.palette));
    if (look.body) display.shownLevel.set(look.body.level);
    renderer.canvas.style.cursor = input.cursor();

    // A pointer that only moves the probe leaves the picture as it is.
    const inputs = [
      ...panes.map((pane) => pane.look),
      JSON.stringify([
        marks.length,
        marks.slice(-200),
        size,
        cameras,
        phase,
        mirrored,
        editing,
        devicePixelRatio,
      ]),
    ];
    if (inputs.length === drawn.length && inputs.every((entry, k) => entry === drawn[k])) return;
    drawn = inputs;
    annotations.words.show(layers.words);
    const { ground } = theme.palette.value;
    renderer.draw({ size, ground, ...layers, marks }, devicePixelRatio);
  }
  return draw;
}
