import { paint } from '../../picture/paint.ts';
import type { Picture } from '../../picture/picture.ts';
import { element } from '../dom.ts';

export interface Renderer {
  canvas: HTMLCanvasElement;
  /** Whether the processor does the drawing. */
  software: boolean;
  draw(picture: Picture, pixelRatio: number): void;
  /** Gives its context back to the browser. */
  close?(): void;
}

/** For browsers without WebGL, and for thumbnails. */
export function plainRenderer(): Renderer {
  const canvas = element('canvas');
  return {
    canvas,
    software: true,
    draw(picture, pixelRatio) {
      const { width, height, data } = paint(picture, pixelRatio);
      Object.assign(canvas, { width, height });
      canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
    },
  };
}
