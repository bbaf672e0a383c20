import { FlipHorizontal2, Maximize, Redo2, Undo2, ZoomIn, ZoomOut } from 'lucide';
import { AXES, isSpatial } from '../../mesh/grid.ts';
import { isDesign } from '../../methods/registry.ts';
import { mirrorLines } from '../../picture/mirror.ts';
import { HOME_ORBIT } from '../../picture/space/orbit.ts';
import { div, element, iconButton } from '../dom.ts';
import { retrace } from '../editor/commands.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { placingTools, type Tool } from '../state/toolbox.ts';
import { createSegments, createSelect, createSlider, showOnSlider } from '../widgets.ts';
import type { Lens } from './lens.ts';

function toolsOf({ playground, challenge }: App): [Tool, string][] {
  if (challenge.active)
    return [
      ['move', 'Move'],
      ['draw', 'Draw'],
      ['erase', 'Erase'],
    ];

  const problem = playground.problem.value;
  if (!isDesign(problem)) return [];
  return [
    ['move', 'Move'],
    ...placingTools(problem).map(({ kind, label }): [Tool, string] => [kind, label]),
    ['solid', 'Solid'],
    ['void', playground.method.channels ? 'Fluid' : 'Void'],
    ['erase', 'Erase'],
  ];
}

export function toolBar(app: App): HTMLElement {
  const { playground, toolbox, challenge } = app;
  playground.scene.watch(() => toolbox.tool.set('move'));
  challenge.drawing.watch(
    () => toolsOf(app).some(([tool]) => tool === toolbox.tool.value) || toolbox.tool.set('move'),
  );
  const causes = [playground.scene, challenge.drawing];
  const tools = createSegments('Tools', toolbox.tool, () => toolsOf(app), causes);
  return div('tools', tools);
}

export function viewBar({ playground, display }: App): HTMLElement {
  const views = createSegments('Views', display.viewId, () => display.choices, [
    playground.problem,
  ]);
  return div('views', views);
}

export function historyButtons(app: App): HTMLElement {
  const { playground, challenge } = app;
  const undo = iconButton('Undo', Undo2, () => retrace(app, 'past'));
  const redo = iconButton('Redo', Redo2, () => retrace(app, 'future'));
  const stacks = [playground.history, challenge.history];
  watchAll([...stacks.flatMap(({ past, future }) => [past, future]), challenge.drawing], () => {
    const { past, future } = stacks[Number(challenge.active)];
    undo.disabled = past.value.length === 0;
    redo.disabled = future.value.length === 0;
  });
  return div('row history', undo, redo);
}

export function lensButtons({ playground, display }: App, lens: Lens): HTMLElement {
  const mirror = iconButton('Show the mirrored whole', FlipHorizontal2, () =>
    display.mirrored.set(!display.mirrored.value),
  );
  watchAll([playground.problem, display.mirrored], () => {
    mirror.hidden = mirrorLines(playground.problem.value).length === 0 && !display.mirrored.value;
    mirror.setAttribute('aria-pressed', String(display.mirrored.value));
  });
  return div(
    'row lens',
    mirror,
    iconButton('Zoom out', ZoomOut, () => lens.zoom(0.8)),
    iconButton('Zoom in', ZoomIn, () => lens.zoom(1.25)),
    iconButton('Fit to the stage', Maximize, () => {
      lens.reset();
      display.orbit.set(HOME_ORBIT);
    }),
  );
}

/** For 3D: the density at which the surface lies, and a plane that cuts the design open. */
export function cutBar({ playground, display: { cut, shownLevel } }: App): HTMLElement {
  const level = createSlider(
    { min: 0.05, max: 0.95, step: 0.01, 'aria-label': 'Threshold' },
    (value) => cut.set({ ...cut.value, level: value }),
  );
  const cutAt = (axis: number, share: number): void =>
    cut.set({ ...cut.value, section: axis < 0 ? undefined : { axis, share } });
  const position = createSlider(
    { min: 0.02, max: 1, step: 0.01, 'aria-label': 'Section position' },
    (share) => cutAt(cut.value.section?.axis ?? -1, share),
  );
  const options = {
    '': 'No section',
    ...Object.fromEntries(AXES.map((axis) => [axis, `Section ${axis}`])),
  };
  const plane = createSelect('Section', options, '', (name) => {
    const axis = AXES.findIndex((each) => each === name);
    cutAt(axis, cut.value.section?.share ?? 0.5);
  });
  const root = div(
    'row cut',
    div('row brush', element('span', { 'aria-hidden': 'true' }, 'Threshold'), level),
    div('row brush section', plane, position),
  );
  watchAll([cut, shownLevel, playground.problem], () => {
    const { section } = cut.value;
    root.hidden = !isSpatial(playground.problem.value.domain);
    position.hidden = !section;
    plane.value = section ? AXES[section.axis] : '';
    showOnSlider(level, cut.value.level ?? shownLevel.value);
    showOnSlider(position, section?.share ?? 0.5);
  });
  return root;
}
