// Files written by hand, without the writers under test.
import { crc32, deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';

/** Five wide and three high, as a picture has it, and the same under no mirror. */
export const PICTURE = [
  [1, 0.8, 0.6, 0, 0],
  [1, 0, 0.2, 0.4, 0],
  [1, 1, 1, 0.6, 0.2],
];

export const FIELD = { shape: [3, 5], data: PICTURE.toReversed().flat() };

/** The same in top88's order: down each column, from the top left. */
export const BY_COLUMNS = PICTURE[0].flatMap((_, column) => PICTURE.map((row) => row[column]));

export function npy(descr, shape, body, fortran = false) {
  const order = fortran ? 'True' : 'False';
  const header = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': (${shape.join(', ')},), }`;
  const start = Buffer.from(`\x93NUMPY\x01\0\x76\0${header.padEnd(117)}\n`, 'latin1');
  return Buffer.concat([start, Buffer.from(body.buffer ?? body)]);
}

export function npz(arrays) {
  const files = Object.entries(arrays).map(([name, file]) => [`${name}.npy`, file]);
  return zipSync(Object.fromEntries(files), { mtime: '2020-01-01' });
}

/** Matrices of doubles by name, each as its sizes and its values by columns. */
export function mat(matrices, compressed = false) {
  const bytesOf = (array) => Buffer.from(array.buffer);
  const element = (type, data, padding = -data.length & 7) =>
    Buffer.concat([bytesOf(Uint32Array.of(type, data.length)), data, Buffer.alloc(padding)]);
  const variables = Object.entries(matrices).map(([name, [sizes, values]]) => {
    const parts = [
      element(6, bytesOf(Uint32Array.of(6, 0))),
      element(5, bytesOf(Int32Array.from(sizes))),
      element(1, Buffer.from(name)),
      element(9, bytesOf(Float64Array.from(values))),
    ];
    const matrix = element(14, Buffer.concat(parts));
    return compressed ? element(15, deflateSync(matrix), 0) : matrix;
  });
  return Buffer.concat([Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\0\x01IM`), ...variables]);
}

export function chunk(type, data) {
  const whole = Buffer.concat([
    Buffer.alloc(4),
    Buffer.from(type),
    Buffer.from(data),
    Buffer.alloc(4),
  ]);
  whole.writeUInt32BE(whole.length - 12);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

/** `rows` are the bytes of each row. */
export function png(width, height, depth, colourType, rows, ...extra) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colourType, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const lines = Buffer.concat(rows.flatMap((row) => [Buffer.alloc(1), Buffer.from(row)]));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    ...extra,
    chunk('IDAT', deflateSync(lines)),
    chunk('IEND', []),
  ]);
}

/** The facets of a binary STL, with the volume that they enclose and the edges that have no twin. */
export function readStl(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const vector = (at) => [0, 4, 8].map((offset) => view.getFloat32(at + offset, true));
  const cross = (a, b) =>
    [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const edges = new Map();
  const found = { volume: 0, wrongNormals: 0, lower: [1e9, 1e9, 1e9], upper: [-1e9, -1e9, -1e9] };
  for (let at = 84; at < 84 + 50 * view.getUint32(80, true); at += 50) {
    const [normal, ...corners] = [0, 12, 24, 36].map((offset) => vector(at + offset));
    const [a, b, c] = corners;
    found.volume += dot(a, cross(b, c)) / 6;
    const side = (to) => to.map((value, k) => value - a[k]);
    if (!(dot(normal, cross(side(b), side(c))) > 0)) found.wrongNormals++;
    corners.forEach((corner, k) => {
      const edge = `${corner} ${corners[(k + 1) % 3]}`;
      edges.set(edge, (edges.get(edge) ?? 0) + 1);
      found.lower = found.lower.map((value, axis) => Math.min(value, corner[axis]));
      found.upper = found.upper.map((value, axis) => Math.max(value, corner[axis]));
    });
  }
  const isOpen = ([edge, count]) =>
    count !== 1 || edges.get(edge.split(' ').reverse().join(' ')) !== 1;
  return { ...found, openEdges: [...edges].filter(isOpen).length };
}
