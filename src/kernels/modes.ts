// K u on a grid of equal cells, with no matrix. A cell is its own mirror image along each axis, so a
// Walsh-Hadamard transform over its corners (sums and differences) splits its matrix into one small
// block for each kind of symmetry. Many cells go through each step together, along x.
//
// `T` is f32 or f64, and all distances are in bytes. `row` and `layer` lead to the next node in y
// and in z; `layer` is zero in 2D. `span` leads to the next component.

/** A strip of cells takes this many bytes for each of its modes. The first 16 repeat the last strip's end. */
const STRIP: usize = 784;
const OVERLAP: usize = 16;
const COMPONENT: usize = 8 * STRIP;

/** Mode m is a difference along the axes of its set bits, and a sum along the others. */
function toModes<T>(nodes: usize, row: usize, layer: usize, length: usize, modes: usize): void {
  for (let end = modes + length; modes < end; modes += 16, nodes += 16) {
    let a = v128.load(nodes);
    let b = v128.load(nodes, sizeof<T>());
    let c = v128.load(nodes + row);
    let d = v128.load(nodes + row, sizeof<T>());
    if (layer) {
      const e = v128.load(nodes + layer);
      const f = v128.load(nodes + layer, sizeof<T>());
      const g = v128.load(nodes + layer + row);
      const h = v128.load(nodes + layer + row, sizeof<T>());
      storeSquare<T>(
        modes + 4 * STRIP,
        v128.sub<T>(e, a),
        v128.sub<T>(f, b),
        v128.sub<T>(g, c),
        v128.sub<T>(h, d),
      );
      a = v128.add<T>(e, a);
      b = v128.add<T>(f, b);
      c = v128.add<T>(g, c);
      d = v128.add<T>(h, d);
    }
    storeSquare<T>(modes, a, b, c, d);
  }
}

function storeSquare<T>(modes: usize, a: v128, b: v128, c: v128, d: v128): void {
  const lowSum = v128.add<T>(b, a);
  const lowRise = v128.sub<T>(b, a);
  const highSum = v128.add<T>(d, c);
  const highRise = v128.sub<T>(d, c);
  v128.store(modes, v128.add<T>(highSum, lowSum));
  v128.store(modes, v128.add<T>(highRise, lowRise), STRIP);
  v128.store(modes, v128.sub<T>(highSum, lowSum), 2 * STRIP);
  v128.store(modes, v128.sub<T>(highRise, lowRise), 3 * STRIP);
}

function timesPlus<T>(a: v128, b: v128, c: v128): v128 {
  return v128.add<T>(v128.mul<T>(a, b), c);
}

/** Multiplies the modes of one symmetry by their symmetric block (xx, yy, zz, xy, xz, yz) and by each cell's scale. */
function mix<T>(
  modes: usize,
  symmetry: usize,
  components: i32,
  block: usize,
  scales: usize,
  length: usize,
): void {
  // A displacement changes sign in the mirror across its own axis.
  const first = modes + (components > 1 ? symmetry ^ 1 : symmetry) * STRIP;
  const second = modes + COMPONENT + (symmetry ^ 2) * STRIP;
  const third = modes + 2 * COMPONENT + (symmetry ^ 4) * STRIP;
  const xx = v128.load_splat<T>(block);
  const yy = v128.load_splat<T>(block, sizeof<T>());
  const zz = v128.load_splat<T>(block, 2 * sizeof<T>());
  const xy = v128.load_splat<T>(block, 3 * sizeof<T>());
  const xz = v128.load_splat<T>(block, 4 * sizeof<T>());
  const yz = v128.load_splat<T>(block, 5 * sizeof<T>());
  for (let at: usize = 0; at < length; at += 16) {
    const scale = v128.load(scales + at);
    const u = v128.mul<T>(scale, v128.load(first + at));
    if (components === 3) {
      const v = v128.mul<T>(scale, v128.load(second + at));
      const w = v128.mul<T>(scale, v128.load(third + at));
      v128.store(first + at, timesPlus<T>(xx, u, timesPlus<T>(xy, v, v128.mul<T>(xz, w))));
      v128.store(second + at, timesPlus<T>(xy, u, timesPlus<T>(yy, v, v128.mul<T>(yz, w))));
      v128.store(third + at, timesPlus<T>(xz, u, timesPlus<T>(yz, v, v128.mul<T>(zz, w))));
    } else if (components === 2) {
      const v = v128.mul<T>(scale, v128.load(second + at));
      v128.store(first + at, timesPlus<T>(xx, u, v128.mul<T>(xy, v)));
      v128.store(second + at, timesPlus<T>(xy, u, v128.mul<T>(yy, v)));
    } else {
      v128.store(first + at, v128.mul<T>(xx, u));
    }
  }
}

/** What a node gets from a pair of modes of the cell to its right, and of the one to its left. */
function fromBothSides<T>(modes: usize): v128 {
  const left = modes - sizeof<T>();
  return v128.add<T>(
    v128.sub<T>(v128.load(modes), v128.load(modes, STRIP)),
    v128.add<T>(v128.load(left), v128.load(left, STRIP)),
  );
}

function addRows<T>(nodes: usize, row: usize, sum: v128, rise: v128): void {
  v128.store(nodes, v128.add<T>(v128.load(nodes), v128.sub<T>(sum, rise)));
  v128.store(nodes + row, v128.add<T>(v128.load(nodes + row), v128.add<T>(sum, rise)));
}

/** The transpose of `toModes`, added to the nodes. */
function addToNodes<T>(modes: usize, row: usize, layer: usize, length: usize, nodes: usize): void {
  for (let end = modes + length; modes < end; modes += 16, nodes += 16) {
    let sum = fromBothSides<T>(modes);
    let rise = fromBothSides<T>(modes + 2 * STRIP);
    if (layer) {
      const deepSum = fromBothSides<T>(modes + 4 * STRIP);
      const deepRise = fromBothSides<T>(modes + 6 * STRIP);
      addRows<T>(nodes + layer, row, v128.add<T>(sum, deepSum), v128.add<T>(rise, deepRise));
      sum = v128.sub<T>(sum, deepSum);
      rise = v128.sub<T>(rise, deepRise);
    }
    addRows<T>(nodes, row, sum, rise);
  }
}

/** target += Σₑ scaleₑ k source. A cell's scale lies where its first node does, and is zero beyond the grid. */
function multiply<T>(
  source: usize,
  target: usize,
  scales: usize,
  length: usize,
  row: usize,
  layer: usize,
  span: usize,
  components: i32,
  blocks: usize,
  scratch: usize,
): void {
  const modeCount: usize = layer ? 8 : 4;
  for (let start: usize = 0; start < length; start += STRIP - OVERLAP) {
    const strip = min(STRIP, length - start + OVERLAP);
    for (let k: usize = 0; k < (components as usize); k++)
      toModes<T>(source + k * span + start - OVERLAP, row, layer, strip, scratch + k * COMPONENT);
    for (let symmetry: usize = 0; symmetry < modeCount; symmetry++)
      mix<T>(
        scratch,
        symmetry,
        components,
        blocks + 6 * symmetry * sizeof<T>(),
        scales + start - OVERLAP,
        strip,
      );
    for (let k: usize = 0; k < (components as usize); k++)
      addToNodes<T>(
        scratch + k * COMPONENT + OVERLAP,
        row,
        layer,
        strip - OVERLAP,
        target + k * span + start,
      );
  }
}

export function multiplySingles(
  source: usize,
  target: usize,
  scales: usize,
  length: usize,
  row: usize,
  layer: usize,
  span: usize,
  components: i32,
  blocks: usize,
  scratch: usize,
): void {
  multiply<f32>(source, target, scales, length, row, layer, span, components, blocks, scratch);
}

export function multiplyDoubles(
  source: usize,
  target: usize,
  scales: usize,
  length: usize,
  row: usize,
  layer: usize,
  span: usize,
  components: i32,
  blocks: usize,
  scratch: usize,
): void {
  multiply<f64>(source, target, scales, length, row, layer, span, components, blocks, scratch);
}

/** products[e] ×= leftₑᵀ k rightₑ, in float64. */
export function gridProducts(
  left: usize,
  right: usize,
  products: usize,
  length: usize,
  row: usize,
  layer: usize,
  span: usize,
  components: i32,
  blocks: usize,
  scratch: usize,
): void {
  const other = scratch + 3 * COMPONENT;
  const modeCount: usize = layer ? 8 : 4;
  for (let start: usize = 0; start < length; start += STRIP) {
    const strip = min(STRIP, length - start);
    for (let k: usize = 0; k < (components as usize); k++) {
      toModes<f64>(right + k * span + start, row, layer, strip, scratch + k * COMPONENT);
      toModes<f64>(left + k * span + start, row, layer, strip, other + k * COMPONENT);
    }
    for (let symmetry: usize = 0; symmetry < modeCount; symmetry++)
      mix<f64>(scratch, symmetry, components, blocks + 48 * symmetry, products + start, strip);
    for (let at: usize = 0; at < strip; at += 16) {
      let sum = f64x2.splat(0);
      for (let k: usize = 0; k < (components as usize); k++) {
        for (let mode: usize = 0; mode < modeCount; mode++) {
          const place = k * COMPONENT + mode * STRIP + at;
          sum = timesPlus<f64>(v128.load(scratch + place), v128.load(other + place), sum);
        }
      }
      v128.store(products + start + at, sum);
    }
  }
}
