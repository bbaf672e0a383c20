import { FlipHorizontal2, Maximize, Redo2, Undo2, ZoomIn, ZoomOut } from 'lucide';
import { isDesign } from '../../methods/registry.ts';
import { mirrorLines } from '../../picture/mirror.ts';
import { HOME_ORBIT } from '../../picture/space/orbit.ts';
import { element, fill, iconButton } from '../dom.ts';
import { retrace } from '../editor/commands.ts';
import { createSegments, type Segments } from '../segments.ts';
import type { App } from '../state/app.ts';
import { watchAll, type Signal } from '../state/signal.ts';
import { placingTools, type Tool } from '../state/toolbox.ts';
import type { Lens } from './lens.ts';

/** Segments whose choices may change. */
function changingSegments<Choice extends string>(
  name: string,
  chosen: Signal<Choice>,
  causes: Pick<Signal<unknown>, 'watch'>[],
  choicesNow: () => [Choice, string][],
): HTMLElement {
  const root = element('div', { class: name.toLowerCase() });
  let segments: Segments | undefined;
  let offered = '';
  watchAll([chosen, ...causes], () => {
    const choices = choicesNow();
    if (choices.join() !== offered) {
      offered = choices.join();
      segments = createSegments(name, choices, (choice) => chosen.set(choice));
      fill(root, choices.length > 0 && segments.root);
    }
    segments?.show(chosen.value);
  });
  return root;
}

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
  return changingSegments('Tools', toolbox.tool, [playground.scene, challenge.drawing], () =>
    toolsOf(app),
  );
}

export function viewBar({ playground, display }: App): HTMLElement {
  return changingSegments('Views', display.viewId, [playground.problem], () => display.choices);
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
  return element('div', { class: 'row history' }, undo, redo);
}

export function lensButtons({ playground, display }: App, lens: Lens): HTMLElement {
  const mirror = iconButton('Show the mirrored whole', FlipHorizontal2, () =>
    display.mirrored.set(!display.mirrored.value),
  );
  watchAll([playground.problem, display.mirrored], () => {
    mirror.hidden = mirrorLines(playground.problem.value).length === 0 && !display.mirrored.value;
    mirror.setAttribute('aria-pressed', String(display.mirrored.value));
  });
  return element(
    'div',
    { class: 'row lens' },
    mirror,
    iconButton('Zoom out', ZoomOut, () => lens.zoom(0.8)),
    iconButton('Zoom in', ZoomIn, () => lens.zoom(1.25)),
    iconButton('Fit to the stage', Maximize, () => {
      lens.reset();
      display.orbit.set(HOME_ORBIT);
    }),
  );
}
