import { X } from 'lucide';
import type { Vector } from '../../mesh/grid.ts';
import { between, plus } from '../../mesh/vectors.ts';
import type { Rectangle } from '../../picture/camera.ts';
import type { ItemSymbol } from '../../picture/look.ts';
import { iconButton } from '../dom.ts';
import type { App } from '../state/app.ts';
import { designAt, type Obstacle } from './clearance.ts';
import { Label, PIVOTS, type Spot } from './labels.ts';

/** A warning is the same one while only its numbers change. */
const gistOf = (warning: string): string => warning.replace(/[\d.,]*\d/g, '');

/** Beside its cause, on the side that has more room. A fault with no one cause lies on the design. */
function spotOfFault(cause: ItemSymbol | undefined, frame: Rectangle, size: Vector): Spot {
  if (!cause) return [between(...frame), [0.5, 0.5]];
  const [right, below] = cause.anchor.map((value, axis) => value < size[axis] / 2);
  return [plus(cause.anchor, [right ? 22 : -22, below ? 22 : -22]), [right ? 0 : 1, below ? 0 : 1]];
}

/** The run's fault, or else its warnings. What is closed stays closed until the problem changes. */
export class Notice {
  readonly label = new Label(
    'notice',
    'alert',
    iconButton('Close the notice', X, () => this.close()),
  );
  private readonly closed = new Set<string>();
  private shown: string[] = [];

  constructor(private readonly app: App) {
    app.playground.engine.revision.watch(() => this.closed.clear());
  }

  /** `obstacles` is called only if there is something to say. */
  show(symbols: ItemSymbol[], frame: Rectangle, size: Vector, obstacles: () => Obstacle[]): void {
    const { playground, challenge } = this.app;
    const { fault, warnings = [] } = playground.engine.snapshot.value ?? {};
    const messages = fault ? [fault.message] : challenge.active ? [] : warnings;
    this.shown = messages.filter((message) => !this.closed.has(gistOf(message)));
    this.label.root.classList.toggle('fault-notice', fault !== undefined);
    if (this.shown.length === 0) return this.label.hide();

    const text = this.shown.join('\n');
    if (fault) {
      const isCause = ({ item }: ItemSymbol): boolean =>
        fault.path.length > 0 && fault.path.every((key, k) => item.path[k] === key);
      const spot = spotOfFault(symbols.findLast(isCause), frame, size);
      return this.label.showNear(text, spot, size, obstacles());
    }
    const above: Spot = [[size[0] / 2, frame[0][1] - 14], PIVOTS.bottom];
    this.label.showNear(text, above, size, [...obstacles(), designAt(frame)]);
  }

  private close(): void {
    for (const message of this.shown) this.closed.add(gistOf(message));
    const { root } = this.label;
    // The button goes, and the focus must not go with it.
    root.parentElement?.querySelector('canvas')?.focus({ preventScroll: true });
    this.label.hide();
  }
}
