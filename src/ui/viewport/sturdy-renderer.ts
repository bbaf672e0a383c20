import type { Picture } from '../../picture/picture.ts';
import { plainRenderer, type Renderer } from './renderer.ts';
import { webglRenderer } from './webgl.ts';

/**
 * WebGL where there is any. A browser takes the context away when the driver resets or a page has
 * too many. A plain canvas then stands in on top of it, until the context comes back.
 */
export function sturdyRenderer(): Renderer {
  const webgl = webglRenderer();
  if (!webgl) return plainRenderer();
  let standIn: Renderer | undefined;
  let latest: [Picture, number] | undefined;

  function replaceStandIn(next?: Renderer): void {
    standIn?.canvas.remove();
    standIn = next;
    if (latest) (next ?? webgl)?.draw(...latest);
  }
  // These come after three.js's own listeners, which ask for the context back and rebuild it.
  webgl.canvas.addEventListener('webglcontextlost', () => {
    const plain = plainRenderer();
    plain.canvas.className = 'stand-in';
    webgl.canvas.after(plain.canvas);
    replaceStandIn(plain);
  });
  webgl.canvas.addEventListener('webglcontextrestored', () => replaceStandIn());

  return {
    ...webgl,
    draw(...inputs) {
      latest = inputs;
      (standIn ?? webgl).draw(...inputs);
    },
    close() {
      latest = undefined;
      if (!standIn) webgl.close?.();
    },
  };
}
