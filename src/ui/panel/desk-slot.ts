import { Joystick } from 'lucide';
import { viewsOf } from '../../methods/registry.ts';
import { button, element, fill, icon } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { whenLoaded } from '../toast.ts';

/** Where a method has a view that is driven: the way into it, and once there its desk, which loads on demand. */
export function driveSlot(app: App): HTMLElement {
  const { playground, display, challenge, toolbox } = app;
  const driven = (): string | undefined =>
    viewsOf(playground.problem.value).find(({ drive }) => drive)?.id;
  const desk = element('div');
  const enter = button(
    { class: 'drive-entry' },
    () => {
      entering = true;
      display.viewId.set(driven() ?? '');
    },
    icon(Joystick),
    'Drive the actuators',
  );
  const root = element('div', { class: 'drive-slot' }, enter, desk);
  let [asked, entering] = [false, false];

  /** The button that had the focus is gone by now. On a phone, the desk may lie out of sight. */
  function welcome(): void {
    if (!entering) return;
    entering = false;
    desk.querySelector<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    desk.scrollIntoView({ block: 'nearest' });
  }

  watchAll([playground.problem, display.viewId, challenge.drawing, toolbox.freedom], () => {
    const driving = display.view.drive !== undefined;
    // An embed shows what its author chose.
    root.hidden = challenge.active || !(toolbox.freedom.value === 'all' ? driven() : driving);
    [enter.hidden, desk.hidden] = [driving, !driving];
    if (!driving) return;
    if (asked) return welcome();
    asked = true;
    whenLoaded(import('../../methods/positioner/page/desk.ts'), ({ createDesk }) => {
      fill(desk, createDesk(app));
      welcome();
    });
  });
  return root;
}
