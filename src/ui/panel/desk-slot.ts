import { Joystick } from 'lucide';
import { viewsOf } from '../../methods/registry.ts';
import type { View } from '../../views/presentation.ts';
import { button, div, element, fill, icon, setText } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { whenLoaded } from '../toast.ts';

interface DeskModule {
  createDesk(app: App): HTMLElement;
  styles: string;
}

const DESKS = import.meta.glob<DeskModule>('../../methods/*/page/desk.ts');

/** Where a method has a view with a desk: the way into it, and once there the desk, which loads on demand. */
export function deskSlot(app: App): HTMLElement {
  const { playground, display, challenge, toolbox } = app;
  const driven = (): View | undefined => viewsOf(playground.problem.value).find(({ desk }) => desk);
  const invitation = element('span');
  const desk = element('div');
  const enter = button(
    { class: 'desk-entry' },
    () => {
      entering = true;
      display.viewId.set(driven()?.id ?? '');
    },
    icon(Joystick),
    invitation,
  );
  const root = div('desk-slot', enter, desk);
  /** The method whose desk has been asked for. */
  let asked = '';
  let entering = false;

  /** The button that had the focus is gone by now. On a phone, the desk may lie out of sight. */
  function welcome(): void {
    if (!entering) return;
    entering = false;
    desk.querySelector<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    desk.scrollIntoView({ block: 'nearest' });
  }

  watchAll([playground.problem, display.viewId, challenge.drawing, toolbox.freedom], () => {
    const driving = display.view.desk !== undefined;
    setText(invitation, driven()?.desk?.invitation ?? '');
    // An embed shows what its author chose.
    root.hidden = challenge.active || !(toolbox.freedom.value === 'all' ? driven() : driving);
    [enter.hidden, desk.hidden] = [driving, !driving];
    if (!driving) return;
    if (asked === playground.method.id) return welcome();
    asked = playground.method.id;
    whenLoaded(DESKS[`../../methods/${asked}/page/desk.ts`](), ({ createDesk, styles }) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(styles);
      (root.getRootNode() as Document | ShadowRoot).adoptedStyleSheets.push(sheet);
      fill(desk, createDesk(app));
      welcome();
    });
  });
  return root;
}
