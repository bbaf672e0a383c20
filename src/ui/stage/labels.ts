import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { element, setText } from '../dom.ts';

/** A text that floats over the stage, and lets the pointer through. */
export class Label {
  readonly root: HTMLElement;
  private size: Vector = [0, 0];
  private stageWidth = 0;

  constructor(kind: string, role?: string) {
    this.root = element('p', { class: `stage-label ${kind}`, role });
  }

  /** Puts a point of the label, given as shares of its size, at a place; or as near as the stage allows. */
  show(text: string, at: Vector = [0, 0], pivot: Vector = [0, 0.5], stage?: Vector): void {
    // Measuring forces a layout, so it waits for a change.
    if (text !== this.root.textContent || (stage && stage[0] !== this.stageWidth)) {
      setText(this.root, text);
      this.size = [this.root.offsetWidth, this.root.offsetHeight];
      this.stageWidth = stage?.[0] ?? 0;
    }
    const [x, y] = at.map((value, axis) => {
      const corner = value - pivot[axis] * this.size[axis];
      return Math.round(stage ? clamp(corner, 8, stage[axis] - this.size[axis] - 8) : corner);
    });
    this.root.style.translate = `${x}px ${y}px`;
  }
}
