import type { Vector } from '../../mesh/grid.ts';
import { plus } from '../../mesh/vectors.ts';
import type { Rectangle } from '../../picture/camera.ts';
import type { Word } from '../../picture/picture.ts';
import { div, element, fill, setText } from '../dom.ts';
import { clearestCorner, cornerAt, coverOf, type Obstacle } from './clearance.ts';

/** A place in the viewport, and the point of the label that goes there, as shares of its size. */
export type Spot = [at: Vector, pivot: Vector];

export const PIVOTS = {
  topLeft: [0, 0],
  top: [0.5, 0],
  left: [0, 0.5],
  right: [1, 0.5],
  bottomLeft: [0, 1],
  bottom: [0.5, 1],
  bottomRight: [1, 1],
};

/** The shapes that a long text may take: as wide as its style allows, or ever narrower. */
const WIDTHS = ['', '280px', '180px'];
/** In weighted pixels: less than any symbol. */
const TOLERATED_COVER = 20;

/** A text that floats over the viewport, and lets the pointer through. */
export class Label {
  readonly root: HTMLElement;
  private size: Vector = [0, 0];
  private corner: Vector = [0, 0];
  private text = '';
  private viewportWidth = 0;
  /** Why `showNear` put it where it is. */
  private settled?: { situation: string; cover: number };

  /** `accessory` follows the text whenever there is one. */
  constructor(
    kind: string,
    role?: string,
    private readonly accessory?: HTMLElement,
  ) {
    this.root = element('p', { class: `stage-label ${kind}`, role });
  }

  /** What it covers, for the labels that are placed after it. */
  get obstacles(): Obstacle[] {
    return this.text && !this.root.style.visibility
      ? [{ bounds: this.boundsAt(this.corner), weight: 1 }]
      : [];
  }

  set maxWidth(width: string) {
    if (width === this.root.style.maxWidth) return;
    this.root.style.maxWidth = width;
    this.viewportWidth = 0;
  }

  hide(): void {
    this.settled = undefined;
    this.write('', [this.viewportWidth]);
  }

  /** At a spot, or as near as the viewport allows. */
  show(text: string, [at, pivot]: Spot, viewport: Vector): void {
    this.write(text, viewport);
    this.moveTo(cornerAt(at, pivot, this.size, viewport));
  }

  /** At the first of the spots where it covers the least. Returns how much that is. */
  showAtBest(text: string, spots: Spot[], viewport: Vector, obstacles: Obstacle[]): number {
    this.write(text, viewport);
    const corners = spots.map(([at, pivot]) => cornerAt(at, pivot, this.size, viewport));
    const covers = corners.map((corner) => coverOf(this.boundsAt(corner), obstacles));
    const least = Math.min(...covers);
    this.moveTo(corners[covers.indexOf(least)]);
    return least;
  }

  /** At the first spot where it covers nothing, or not at all. Returns whether there was one. */
  showIfClear(text: string, spots: Spot[], viewport: Vector, obstacles: Obstacle[]): boolean {
    const clear = this.showAtBest(text, spots, viewport, obstacles) === 0;
    if (!clear) this.root.style.visibility = 'hidden';
    return clear;
  }

  /**
   * Near a spot, in the shape and the place that cover the least. It then stays put until something
   * moves under it, since a design may swing.
   */
  showNear(text: string, [at, pivot]: Spot, viewport: Vector, obstacles: Obstacle[]): void {
    const situation = [text, ...viewport].join();
    const coverAt = (corner: Vector): number => coverOf(this.boundsAt(corner), obstacles);
    const { settled } = this;
    if (settled?.situation === situation && coverAt(this.corner) <= settled.cover + TOLERATED_COVER)
      return;

    let best = { width: '', corner: this.corner, cover: Infinity };
    for (const width of WIDTHS) {
      this.maxWidth = width;
      this.write(text, viewport);
      const preferred = cornerAt(at, pivot, this.size, viewport);
      const corner = clearestCorner(preferred, this.size, viewport, obstacles);
      const fits = this.size[1] < viewport[1];
      if (coverAt(corner) < best.cover && (fits || !width))
        best = { width, corner, cover: coverAt(corner) };
      if (best.cover === 0) break;
    }
    this.maxWidth = best.width;
    this.write(text, viewport);
    this.moveTo(best.corner);
    this.settled = { situation, cover: best.cover };
  }

  /** Measuring forces a layout, so it waits for a change. */
  private write(text: string, [viewportWidth]: Vector): void {
    if (text === this.text && viewportWidth === this.viewportWidth) return;
    // A screen reader would announce the same text again.
    if (text !== this.text) fill(this.root, text || undefined, text ? this.accessory : undefined);
    [this.text, this.viewportWidth] = [text, viewportWidth];
    this.size = [this.root.offsetWidth, this.root.offsetHeight];
  }

  private boundsAt(corner: Vector): Rectangle {
    return [corner, plus(corner, this.size)];
  }

  private moveTo(corner: Vector): void {
    this.corner = corner;
    this.settled = undefined;
    this.root.style.visibility = '';
    this.root.style.translate = `${corner[0]}px ${corner[1]}px`;
  }
}

/** The words that a picture brings along, over the canvas. */
export class Words {
  readonly root = div('stage-words');

  show(words: Word[]): void {
    const { root } = this;
    while (root.children.length > words.length) root.lastChild?.remove();
    words.forEach(({ text, at, size, colour }, k) => {
      const span = (root.children.item(k) ?? root.appendChild(element('span'))) as HTMLElement;
      setText(span, text);
      span.style.left = `${at[0].toFixed(1)}px`;
      span.style.top = `${at[1].toFixed(1)}px`;
      span.style.fontSize = `${size.toFixed(1)}px`;
      span.style.color = `rgb(${colour.join(' ')})`;
    });
  }
}
