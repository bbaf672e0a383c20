import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { between, distance, minus } from '../../mesh/vectors.ts';
import type { App } from '../state/app.ts';
import { Signal } from '../state/signal.ts';
import type { Lens } from '../viewport/lens.ts';
import { beginGesture } from './gestures.ts';
import {
  folded,
  foldFor,
  isOverSymbol,
  pickHandle,
  pickPassive,
  type Editable,
  type Pointer,
} from './picking.ts';
import type { Gesture } from './press.ts';

/** Degrees of orbit for each pixel of a drag. */
const TURN = 0.4;

/** Turns presses into gestures, whether they come from a mouse, a finger or the keyboard. */
export class ViewportInput {
  /** Where the pointer is, if it is over the viewport. */
  readonly hover = new Signal<Pointer | undefined>(undefined);
  readonly editing = new Signal(false);
  editable?: Editable;
  private gesture?: Gesture;

  constructor(
    private readonly app: App,
    private readonly lens: Lens,
  ) {}

  get pressed(): boolean {
    return this.gesture !== undefined;
  }

  get embedded(): boolean {
    return this.app.toolbox.freedom.value !== 'all';
  }

  press(pointer: Pointer, onlyPan = false): void {
    // A replayed design shows an earlier problem, which is not there to be edited.
    const replaying = this.app.display.replayed.value !== undefined;
    if (!onlyPan) this.app.display.replay(undefined);
    const edit = onlyPan || replaying ? undefined : this.beginEdit(pointer);
    let last = pointer.at;
    const pan: Gesture = (at) => {
      const { display } = this.app;
      const [x, y] = minus(at, last);
      const [round, up] = display.orbit.value;
      if (display.spatial && !onlyPan)
        display.orbit.set([(round - TURN * x) % 360, clamp(up + TURN * y, -90, 90)]);
      else if (!this.embedded) this.lens.pan([x, y]);
      last = at;
    };
    this.gesture = edit ?? pan;
    this.editing.set(edit !== undefined);
    this.hover.set(pointer);
  }

  move(pointer: Pointer): void {
    this.gesture?.(pointer.at);
    this.hover.set(pointer);
  }

  release(): void {
    this.gesture = undefined;
    this.app.playground.settle();
    this.editing.set(false);
  }

  /** Ends the gesture and takes back what it did. */
  cancel(): void {
    if (this.editing.value && this.app.challenge.active) this.app.challenge.retrace('past');
    else if (this.editing.value) this.app.playground.abandon();
    this.release();
  }

  private beginEdit(pointer: Pointer): Gesture | undefined {
    if (!this.editable || this.app.toolbox.freedom.value === 'none') return undefined;
    const fold = foldFor(this.editable, pointer);
    const gesture = beginGesture(this.app, this.editable, { ...pointer, at: fold(pointer.at) });
    return gesture && ((at) => gesture(fold(at)));
  }

  /** The CSS cursor for where the pointer is. */
  cursor(): string {
    const { editable } = this;
    const pointer = editable && this.hover.value && folded(editable, this.hover.value);
    if (this.app.toolbox.tool.value !== 'move') return 'crosshair';
    if (this.app.toolbox.freedom.value === 'none') return 'default';
    if (this.embedded ? this.editing.value : this.pressed) return 'grabbing';
    if (!editable || !pointer || this.app.challenge.active) return 'default';
    if (pickHandle(editable, pointer)?.kind === 'resize') return 'nesw-resize';
    return isOverSymbol(editable, pointer) || pickPassive(editable, pointer) ? 'grab' : 'default';
  }
}

/** One pointer edits, or pans or in 3D orbits; two fingers pan and zoom; the wheel zooms. */
export function listenToPointers(target: HTMLElement, input: ViewportInput, lens: Lens): void {
  const down = new Map<number, Vector>();
  const placeOf = ({ clientX, clientY }: MouseEvent): Vector => {
    const { left, top } = target.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const pointerOf = (event: PointerEvent): Pointer => ({
    at: placeOf(event),
    reach: event.pointerType === 'touch' ? 20 : 9,
  });

  target.addEventListener('pointerdown', (event) => {
    if (event.button === 2) return;
    target.setPointerCapture(event.pointerId);
    down.set(event.pointerId, placeOf(event));
    if (down.size === 1) input.press(pointerOf(event), event.button === 1 || event.shiftKey);
    else input.cancel();
  });
  target.addEventListener('pointermove', (event) => {
    const [before, now] = [down.get(event.pointerId), placeOf(event)];
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (before) down.set(event.pointerId, now);
    if (!before || !other || input.embedded) return input.move(pointerOf(event));
    lens.zoom(distance(now, other) / (distance(before, other) || 1), between(before, other));
    lens.pan(minus(between(now, other), between(before, other)));
  });
  for (const name of ['pointerup', 'pointercancel'] as const) {
    target.addEventListener(name, ({ pointerId }) => {
      down.delete(pointerId);
      input.release();
    });
  }
  // It follows the pointer's event. In an embed, only a finger that holds something stops the scrolling.
  target.addEventListener(
    'touchstart',
    (event) => input.embedded && input.editing.value && event.preventDefault(),
    { passive: false },
  );
  target.addEventListener('pointerleave', () => input.hover.set(undefined));
  target.addEventListener(
    'wheel',
    (event) => {
      if (input.embedded) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 30);
      if (!input.pressed)
        lens.zoom(Math.exp(-pixels / (event.ctrlKey ? 100 : 500)), placeOf(event));
    },
    { passive: false },
  );
}
