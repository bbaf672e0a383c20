// What a press on the stage begins, for each tool.
import type { Grid, Vector } from '../../mesh/grid.ts';
import { boundsOf, type Region } from '../../mesh/regions.ts';
import { toDomain } from '../../picture/camera.ts';
import { entriesOf, itemAt, type Entry } from '../../methods/items.ts';
import { nearestEdgeAxis } from '../../picture/placement.ts';
import type { App } from '../state/app.ts';
import { brushRadius, paintCells, strokeCells } from './brush.ts';
import { addItem, moveItem, removeItem } from './edits.ts';
import { aimTowards, circleThrough } from './handles.ts';
import { lineBetween, newEntry } from './new-items.ts';
import { pickHandle, pickPassive, pickSymbol, type Pointer, type Surface } from './picking.ts';
import { Press, type Gesture } from './press.ts';
import { pushItem } from './push.ts';
import { spaceGesture } from './space-gestures.ts';

function moveGesture(press: Press): Gesture | undefined {
  const { app, surface, pointer, problem } = press;
  const handle = pickHandle(surface, pointer);
  if (handle) return press.drag(handle.drag);
  const item = itemAt(
    problem,
    (pickSymbol(surface, pointer) ?? pickPassive(surface, pointer))?.item.path,
  );
  app.display.selection.set(item?.path);
  if (item?.kind === 'pusher') return press.drag((_, shift) => pushItem(problem, item, shift));
  return item && press.drag((_, shift) => moveItem(problem, item, shift, press.magnet));
}

/** A dragged point load points the way that the pointer went. */
function loadGesture(press: Press): Gesture {
  const { app, problem } = press;
  const from = press.snap(press.point);
  const entry = newEntry(problem, 'loads', { point: from });
  return press.add('loads', entry, (point) => {
    if (app.toolbox.loadShape.value === 'line')
      return { ...entry, at: lineBetween(from, press.snap(point)) };
    if (entry.force?.[2]) return { ...entry, at: { point: press.snap(point) } };
    const aimed = aimTowards(
      addItem(problem, 'loads', entry),
      { ...entry, kind: 'loads', path: ['loads', entriesOf(problem, 'loads').length] },
      point,
      true,
    );
    return entriesOf(aimed, 'loads').at(-1) ?? entry;
  });
}

function edgeNear(domain: Grid, point: Vector): Region {
  const axis = nearestEdgeAxis(domain, point);
  const side = point[axis] <= domain.size[axis] / 2 ? 0 : domain.size[axis];
  return { box: [[0, 0].with(axis, side), domain.size.with(axis, side)] };
}

/** A click takes the whole nearest edge, and a drag a line. */
function edgeGesture(press: Press, kind: 'pressures' | 'vents'): Gesture {
  const from = press.snap(press.point);
  const entry = (at: Region): Entry => newEntry(press.problem, kind, at);
  return press.add(kind, entry(edgeNear(press.problem.domain, from)), (point) =>
    entry(lineBetween(from, press.snap(point))),
  );
}

/** A roller holds across its line, or across the nearest edge. A clicked clamp takes that whole edge. */
function supportGesture(press: Press): Gesture {
  const { domain } = press.problem;
  const kind = press.app.toolbox.supportKind.value;
  const from = press.snap(press.point);
  const edgeAxis = nearestEdgeAxis(domain, from);
  function support(at: Region): Entry {
    const [lower, upper] = boundsOf(at, domain.size);
    const across = at.point ? edgeAxis : Number(lower[0] !== upper[0]);
    return { at, fix: kind === 'roller' ? ['xy'[across]] : ['x', 'y'] };
  }
  return press.add(
    'supports',
    support(kind === 'clamp' ? edgeNear(domain, from) : { point: from }),
    (point) => support(lineBetween(from, press.snap(point))),
  );
}

/** A dragged source heats a rectangle; a dragged sink or electrode is a line. */
function spotGesture(press: Press, kind: 'sources' | 'sinks' | 'charges' | 'grounds'): Gesture {
  const from = press.snap(press.point);
  const entry = (at: Region): Entry => newEntry(press.problem, kind, at);
  return press.add(kind, entry({ point: from }), (point) =>
    entry(
      kind === 'sources'
        ? { box: [from, press.snap(point)] }
        : lineBetween(from, press.snap(point)),
    ),
  );
}

function shapeGesture(press: Press, as: 'solid' | 'void'): Gesture {
  const from = press.snap(press.point);
  const round = press.app.toolbox.paintShape.value === 'circle';
  return press.add('keep', undefined, (point) => ({
    at: round ? circleThrough(press.problem, from, point) : { box: [from, press.snap(point)] },
    as,
  }));
}

function brushGesture(press: Press, apply: (cells: number[]) => void): Gesture {
  const { domain } = press.problem;
  const radius = brushRadius(domain, press.app.toolbox.brush.value);
  let last = press.point;
  const gesture: Gesture = (at) => {
    const point = toDomain(press.surface.camera, at);
    apply(strokeCells(domain, last, point, radius));
    last = point;
  };
  press.app.display.selection.set(undefined);
  gesture(press.pointer.at);
  return gesture;
}

/** Nothing where the press should pan the stage. */
export function beginGesture(app: App, surface: Surface, pointer: Pointer): Gesture | undefined {
  const { playground, toolbox, challenge } = app;
  const press = new Press(app, surface, pointer);
  if (surface.look.body) return spaceGesture(press);
  const tool = toolbox.tool.value;
  const paint = (colour: 'solid' | 'void' | 'free'): Gesture =>
    brushGesture(press, (cells) => press.show(paintCells(playground.problem.value, cells, colour)));

  if (challenge.active) {
    if (tool === 'move') return undefined;
    challenge.remember();
    return brushGesture(press, (cells) => challenge.paint(cells, tool === 'erase' ? 0 : 1));
  }
  switch (tool) {
    case 'loads':
      return loadGesture(press);
    case 'supports':
      return supportGesture(press);
    case 'sources':
    case 'sinks':
    case 'charges':
    case 'grounds':
      return spotGesture(press, tool);
    case 'pressures':
    case 'vents':
      return edgeGesture(press, tool);
    case 'inlets':
    case 'outlets': {
      const portAt = (point: Vector): Entry => newEntry(press.problem, tool, { point });
      return press.add(tool, portAt(press.point), portAt);
    }
    case 'solid':
    case 'void':
      return toolbox.usesBrush ? paint(tool) : shapeGesture(press, tool);
    case 'erase': {
      const item = itemAt(press.problem, pickSymbol(surface, pointer)?.item.path);
      if (!item) return paint('free');
      app.display.selection.set(undefined);
      press.show(removeItem(press.problem, item));
      return () => undefined;
    }
    default:
      return moveGesture(press);
  }
}
