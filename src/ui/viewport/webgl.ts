import { Camera, Color, Scene, SRGBColorSpace, Vector2, WebGLRenderer } from 'three';
import { rendererOf } from '../../core/renderer-name.ts';
import type { Picture } from '../../picture/picture.ts';
import { element } from '../dom.ts';
import { MarkMesh, SheetMesh } from './meshes.ts';
import { paced } from './pacing.ts';
import { plainRenderer, type Renderer } from './renderer.ts';
import { SolidPass } from './solid-pass.ts';

const ABOVE_SHEETS = 1000;

/** Draws pictures with three.js. Undefined where there is no WebGL. */
function webglRenderer(): Renderer | undefined {
  const canvas = element('canvas');
  // The shaders soften their own edges, so multisampling would only cost time.
  const context = canvas.getContext('webgl2', { antialias: false, depth: false, alpha: false });
  if (!context) return undefined;

  const renderer = new WebGLRenderer({ canvas, context, depth: false });
  const shared = { size: { value: new Vector2() }, pixelRatio: { value: 1 } };
  const [behind, marks] = [ABOVE_SHEETS, ABOVE_SHEETS + 2].map(
    (order) => new MarkMesh(shared, order),
  );
  const solids = new SolidPass(shared.size, ABOVE_SHEETS + 1);
  const sheets: SheetMesh[] = [];
  const scene = new Scene().add(behind, solids, marks);
  const camera = new Camera();
  const ground = new Color();

  return {
    canvas,
    software: rendererOf(context).software,
    close() {
      renderer.dispose();
      renderer.forceContextLoss();
    },
    draw: paced(context, (picture, pixelRatio) => {
      const [width, height] = picture.size.map((side) =>
        Math.max(1, Math.round(side * pixelRatio)),
      );
      if (canvas.width !== width || canvas.height !== height)
        renderer.setSize(width, height, false);
      shared.size.value.fromArray(picture.size);
      shared.pixelRatio.value = pixelRatio;

      while (sheets.length < picture.sheets.length) {
        sheets.push(new SheetMesh(shared, sheets.length));
        scene.add(sheets[sheets.length - 1]);
      }
      sheets.forEach((mesh, index) => mesh.show(picture.sheets.at(index)));
      behind.show(picture.behind ?? []);
      solids.show(renderer, picture.solids ?? []);
      marks.show(picture.marks);

      const [red, green, blue] = picture.ground.map((channel) => channel / 255);
      renderer.setClearColor(ground.setRGB(red, green, blue, SRGBColorSpace), 1);
      renderer.render(scene, camera);
    }),
  };
}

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
