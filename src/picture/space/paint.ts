// Draws a solid in software, as `shaders/solid.frag` does on the page.
import { blend, type Bitmap } from '../bitmap.ts';
import type { Solid } from '../picture.ts';

/** Samples to a pixel, each way. */
const SAMPLES = 2;

/** For a normal in the viewer's axes: a key light from the upper left, a fill from the right, and a gleam. */
function shade(x: number, y: number, z: number): [diffuse: number, gleam: number] {
  const key = Math.max(0, -0.42 * x + 0.68 * y + 0.6 * z);
  const fill = Math.max(0, 0.8 * x + 0.6 * z);
  return [
    0.42 + 0.62 * key + 0.2 * fill,
    36 * Math.max(0, -0.235 * x + 0.38 * y + 0.895 * z) ** 24,
  ];
}

/** Each point's place in samples and its nearness, and its lit colour. */
function project(
  { points, normals, colours, camera }: Solid,
  zoom: number,
): [Float32Array, Float32Array] {
  const { basis = [], scale, origin } = camera;
  const [places, inks] = [new Float32Array(points.length), new Float32Array(points.length)];
  for (let k = 0; k < points.length; k += 3) {
    const along = (values: Float32Array): number[] =>
      basis.map(([x, y, z]) => x * values[k] + y * values[k + 1] + z * values[k + 2]);
    const [[x, y, z], [u, v, w]] = [along(points), along(normals)];
    places.set([zoom * (origin[0] + scale * x), zoom * (origin[1] - scale * y), z], k);
    const [diffuse, gleam] = shade(u, v, w);
    for (let channel = k; channel < k + 3; channel++)
      inks[channel] = diffuse * colours[channel] + gleam;
  }
  return [places, inks];
}

export function paintSolid(bitmap: Bitmap, solid: Solid, zoom: number): void {
  const { triangles } = solid;
  const [places, inks] = project(solid, SAMPLES * zoom);
  const [width, height] = [SAMPLES * bitmap.width, SAMPLES * bitmap.height];
  const nearness = new Float32Array(width * height).fill(-Infinity);
  const samples = new Uint8ClampedArray(3 * width * height);

  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [3 * triangles[k], 3 * triangles[k + 1], 3 * triangles[k + 2]];
    const [x0, y0] = [places[a], places[a + 1]];
    const [x1, y1, x2, y2] = [
      places[b] - x0,
      places[b + 1] - y0,
      places[c] - x0,
      places[c + 1] - y0,
    ];
    const area = x1 * y2 - x2 * y1;
    // The picture's y points down, so a triangle that faces the viewer runs clockwise in it.
    if (!(area < 0)) continue;
    const [right, bottom] = [
      Math.min(width, x0 + Math.max(0, x1, x2)),
      Math.min(height, y0 + Math.max(0, y1, y2)),
    ];
    for (let y = Math.max(0, Math.floor(y0 + Math.min(0, y1, y2))); y < bottom; y++) {
      for (let x = Math.max(0, Math.floor(x0 + Math.min(0, x1, x2))); x < right; x++) {
        const s = ((x + 0.5 - x0) * y2 - (y + 0.5 - y0) * x2) / area;
        const t = ((y + 0.5 - y0) * x1 - (x + 0.5 - x0) * y1) / area;
        const rest = 1 - s - t;
        const z = rest * places[a + 2] + s * places[b + 2] + t * places[c + 2];
        const at = y * width + x;
        if (s < -1e-6 || t < -1e-6 || rest < -1e-6 || z <= nearness[at]) continue;
        nearness[at] = z;
        for (let channel = 0; channel < 3; channel++)
          samples[3 * at + channel] =
            rest * inks[a + channel] + s * inks[b + channel] + t * inks[c + channel];
      }
    }
  }

  const ink = [0, 0, 0];
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) {
      let covered = 0;
      for (let k = 0; k < SAMPLES * SAMPLES; k++) {
        const at = (SAMPLES * y + Math.floor(k / SAMPLES)) * width + SAMPLES * x + (k % SAMPLES);
        if (nearness[at] === -Infinity) continue;
        covered++;
        for (let channel = 0; channel < 3; channel++)
          ink[channel] += (samples[3 * at + channel] - ink[channel]) / covered;
      }
      if (covered > 0) blend(bitmap, x, y, ink, covered / (SAMPLES * SAMPLES));
    }
  }
}
