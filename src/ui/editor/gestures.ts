// What a press in the viewport begins, for each tool.
import { valueAt } from '../../core/paths.ts';
import type { Vector } from '../../mesh/grid.ts';
import { boundsOf, type Region } from '../../mesh/regions.ts';
import { itemAt } from '../../methods/items.ts';
import { toDomain } from '../../picture/camera.ts';
import { nearestEdgeAxis } from '../../picture/placement.ts';
import type { Entry, ItemKind } from '../../problem/items.ts';
import type { App } from '../state/app.ts';
import { brushRadius, paintCells, strokeCells } from './brush.ts';
import { addItem, edgeNear, lineBetween, moveItem, newEntry, nextPath } from './edits.ts';
import { aimTowards, circleThrough, pushItem } from './handles.ts';
import { pickHandle, pickPassive, pickSymbol, type Pointer, type Editable } from './picking.ts';
import { Press, type Gesture } from './press.ts';
import { spaceGesture } from './space-gestures.ts';

function moveGesture(press: Press): Gesture | undefined {
  const { app, editable, pointer, problem } = press;
  const handle = pickHandle(editable, pointer);
  if (handle) return press.drag(handle.drag);
  const picked = pickSymbol(editable, pointer) ?? pickPassive(editable, pointer);
  const item = itemAt(problem, picked?.item.path);
  app.display.selection.set(item?.path);
  if (item?.style.dragSets) return press.drag((_, shift) => pushItem(problem, item, shift));
  return item && press.drag((_, shift) => moveItem(problem, item, shift, press.magnet));
}

/** A dragged point load points the way that the pointer went. */
function arrowGesture(press: Press, style: ItemKind): Gesture {
  const { app, problem } = press;
  const from = press.snap(press.point);
  const entry = newEntry(problem, style, { point: from });
  const item = { ...entry, kind: style.kind, style, path: nextPath(problem, style) };
  return press.add(style, entry, (point) => {
    if (app.toolbox.loadShape.value === 'line')
      return { ...entry, at: lineBetween(from, press.snap(point)) };
    if (entry.force?.[2]) return { ...entry, at: { point: press.snap(point) } };
    const aimed = aimTowards(addItem(problem, style, entry), item, point, true);
    return valueAt(aimed, item.path) as Entry;
  });
}

/** A roller holds across its line, or across the nearest edge. A clicked clamp takes that whole edge. */
function supportGesture(press: Press, style: ItemKind): Gesture {
  const { domain } = press.problem;
  const kind = press.app.toolbox.supportKind.value;
  const from = press.snap(press.point);
  const edgeAxis = nearestEdgeAxis(domain, from);
  function support(at: Region): Entry {
    const [lower, upper] = boundsOf(at, domain.size);
    const across = at.point ? edgeAxis : Number(lower[0] !== upper[0]);
    return { at, fix: kind === 'roller' ? ['xy'[across]] : ['x', 'y'] };
  }
  const clicked = support(kind === 'clamp' ? { box: edgeNear(domain, from) } : { point: from });
  return press.add(style, clicked, (point) => support(lineBetween(from, press.snap(point))));
}

/** Lays out a new item as its style says. */
function placingGesture(press: Press, style: ItemKind): Gesture {
  const { problem } = press;
  const { placement } = style;
  if (placement === 'arrow') return arrowGesture(press, style);
  if (placement === 'support') return supportGesture(press, style);
  const from = press.snap(press.point);
  const entry = (at: Region): Entry => newEntry(problem, style, at);
  function dragged(point: Vector): Region {
    if (placement === 'opening') return { point };
    const to = press.snap(point);
    if (placement === 'area') return { box: [from, to] };
    return placement ? lineBetween(from, to) : { point: to };
  }
  const point = placement === 'opening' ? press.point : from;
  const clicked = placement === 'edge' ? { box: edgeNear(problem.domain, from) } : { point };
  return press.add(style, entry(clicked), (to) => entry(dragged(to)));
}

function shapeGesture(press: Press, style: ItemKind, as: 'solid' | 'void'): Gesture {
  const from = press.snap(press.point);
  const round = press.app.toolbox.paintShape.value === 'circle';
  return press.add(style, undefined, (point) => ({
    at: round ? circleThrough(press.problem, from, point) : { box: [from, press.snap(point)] },
    as,
  }));
}

function brushGesture(press: Press, apply: (cells: number[]) => void): Gesture {
  const { domain } = press.problem;
  const radius = brushRadius(domain, press.app.toolbox.brush.value);
  let last = press.point;
  const gesture: Gesture = (at) => {
    const point = toDomain(press.editable.camera, at);
    apply(strokeCells(domain, last, point, radius));
    last = point;
  };
  press.app.display.selection.set(undefined);
  gesture(press.pointer.at);
  return gesture;
}

/** Nothing where the press should pan the viewport. */
export function beginGesture(app: App, editable: Editable, pointer: Pointer): Gesture | undefined {
  const { playground, toolbox, challenge } = app;
  const press = new Press(app, editable, pointer);
  if (editable.look.body) return spaceGesture(press);
  const tool = toolbox.tool.value;
  const paint = (colour: 'solid' | 'void' | 'free'): Gesture =>
    brushGesture(press, (cells) => press.show(paintCells(playground.problem.value, cells, colour)));

  if (challenge.active) {
    if (tool === 'move') return undefined;
    challenge.remember();
    return brushGesture(press, (cells) => challenge.paint(cells, tool === 'erase' ? 0 : 1));
  }
  const { kind } = press;
  if (kind && (tool === 'solid' || tool === 'void'))
    return toolbox.usesBrush ? paint(tool) : shapeGesture(press, kind, tool);
  if (kind) return placingGesture(press, kind);
  if (tool !== 'erase') return moveGesture(press);
  const item = pickSymbol(editable, pointer)?.item;
  return item ? press.erase(item) : paint('free');
}
