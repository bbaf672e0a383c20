import { createDock } from './dock/dock.ts';
import { element } from './dom.ts';
import { createHeader } from './header.ts';
import { createPanel } from './panel/panel.ts';
import { createStage } from './stage/stage.ts';
import type { Playground } from './state/playground.ts';

export function mountPage(playground: Playground): void {
  document.body.append(
    createHeader(playground),
    element('main', {}, createStage(playground), createDock(playground), createPanel(playground)),
  );
}
