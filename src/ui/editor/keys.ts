import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { plus, times } from '../../mesh/vectors.ts';
import type { Lens } from '../viewport/lens.ts';
import type { App } from '../state/app.ts';
import { deleteSelected, nudgeSelected, selectedItem, retrace, turnSelected } from './commands.ts';
import type { ViewportInput } from './input.ts';

export const SPACE_HELP =
  'Page Up and Down move a selection in z. A pressed pointer that holds nothing turns the box.';

export function keyHelp(embedded: boolean): string {
  const pointer =
    'Arrow keys move a pointer, and Space presses or lifts it. With something selected they move that';
  return embedded
    ? `${pointer}, and R turns it. Escape lets go.`
    : `${pointer}, R turns it and Delete removes it. Escape lets go. Plus, minus and 0 zoom.`;
}

/** As directions in the picture. */
export const ARROWS: Partial<Record<string, Vector>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The keyboard has a pointer of its own in the viewport, so it can do all that a mouse can. */
export function listenToKeys(
  target: HTMLElement,
  app: App,
  input: ViewportInput,
  lens: Lens,
): void {
  const size = (): Vector => [target.clientWidth, target.clientHeight];
  const pointer = (): Vector => input.hover.value?.at ?? times(size(), 0.5);

  function arrow(direction: Vector, far: boolean): void {
    if (selectedItem(app) && !input.pressed && app.toolbox.tool.value === 'move') {
      return nudgeSelected(app, times([direction[0], -direction[1]], far ? 10 : 1));
    }
    const at = plus(pointer(), direction, far ? 40 : 8).map((value, axis) =>
      clamp(value, 0, size()[axis]),
    );
    input.move({ at: at, reach: 12, byKeys: true });
  }
  const toggle = (): void =>
    input.pressed ? input.release() : input.press({ at: pointer(), reach: 12, byKeys: true });
  const commands: Record<string, () => void> = {
    ' ': toggle,
    Enter: toggle,
    Escape() {
      input.cancel();
      app.display.selection.set(undefined);
    },
    PageUp: () => nudgeSelected(app, [0, 0, -1]),
    PageDown: () => nudgeSelected(app, [0, 0, 1]),
    r: () => input.pressed || turnSelected(app),
  };
  const pageCommands: Record<string, () => void> = {
    Delete: () => input.pressed || deleteSelected(app),
    Backspace: () => input.pressed || deleteSelected(app),
    '+': () => lens.zoom(1.25),
    '=': () => lens.zoom(1.25),
    '-': () => lens.zoom(0.8),
    '0': () => lens.reset(),
  };

  target.addEventListener('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const direction = ARROWS[key];
    const command = direction
      ? () => arrow(direction, shiftKey)
      : (commands[key] ?? commands[key.toLowerCase()] ?? (!input.embedded && pageCommands[key]));
    if (!command || ctrlKey || metaKey || altKey) return;
    event.preventDefault();
    command();
  });
  target.addEventListener('blur', () => {
    input.release();
    input.hover.set(undefined);
  });
}

/** From anywhere on the page. Only text that has been typed and not yet entered is its field's to undo. */
export function listenForUndo(app: App, input: ViewportInput): void {
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    const { target } = event;
    const typing =
      target instanceof HTMLInputElement &&
      target.type === 'text' &&
      target.value !== target.defaultValue;
    if (
      !(event.ctrlKey || event.metaKey) ||
      !['z', 'y'].includes(key) ||
      typing ||
      document.querySelector('dialog[open]')
    )
      return;
    event.preventDefault();
    input.release();
    retrace(app, key === 'y' || event.shiftKey ? 'future' : 'past');
  });
}
