import type { Link } from '../io/link.ts';
import { followAddress, showView } from './address.ts';
import { createDock } from './dock/dock.ts';
import { element } from './dom.ts';
import { createHeader } from './header.ts';
import { createPanel } from './panel/panel.ts';
import { createStage } from './stage/stage.ts';
import type { App } from './state/app.ts';
import { Challenge } from './state/challenge.ts';
import { Display } from './state/display.ts';
import type { Playground } from './state/playground.ts';
import { Theme } from './state/theme.ts';
import { Toolbox } from './state/toolbox.ts';

export function mountPage(playground: Playground, link: Link): void {
  const app: App = {
    playground,
    display: new Display(playground),
    toolbox: new Toolbox(),
    challenge: new Challenge(playground),
    theme: new Theme(link.theme),
  };
  showView(app, link.view);
  followAddress(app);
  document.body.prepend(
    createHeader(app),
    element('main', {}, createStage(app), createDock(app), createPanel(app)),
  );
}
