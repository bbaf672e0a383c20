import type { Link } from '../io/link.ts';
import { followAddress, showView } from './address.ts';
import { createDock } from './dock/dock.ts';
import { div, element } from './dom.ts';
import { listenForUndo } from './editor/keys.ts';
import { createToolOptions } from './editor/options.ts';
import { acceptDrops } from './files/drop.ts';
import { createHeader } from './header.ts';
import { createPanel } from './panel/panel.ts';
import { createApp } from './state/app.ts';
import type { Playground } from './state/playground.ts';
import { recall } from './state/storage.ts';
import { Theme } from './state/theme.ts';
import { cutBar, historyButtons, lensButtons, toolBar, viewBar } from './viewport/toolbars.ts';
import { createViewport } from './viewport/viewport.ts';

export function mountPage(playground: Playground, link: Link): void {
  const app = createApp(
    playground,
    new Theme(document.documentElement, link.theme, recall('theme')),
  );
  showView(app, link);
  followAddress(app);
  acceptDrops(app);
  const { root, legend, lens, input } = createViewport(app);
  listenForUndo(app, input);
  const bars = [
    toolBar(app),
    createToolOptions(app),
    viewBar(app),
    historyButtons(app),
    cutBar(app),
    legend,
    lensButtons(app, lens),
  ];
  root.prepend(div('stage-bars', ...bars));
  document.body.prepend(
    createHeader(app),
    element('main', {}, root, createDock(app), createPanel(app)),
  );
}
