// Nodal forces as a few evenly spaced arrows, wherever the design has taken them.
import type { Field } from '../../mesh/field.ts';
import { cellSize, placeOf, product, type Vector } from '../../mesh/grid.ts';
import { distance, inner, plus, times, unit } from '../../mesh/vectors.ts';
import type { Painter } from '../look.ts';
import { arrow } from '../marks.ts';
import type { Mark } from '../picture.ts';
import type { Easel } from '../placement.ts';

/** In the domain. The longest is 1 long. */
interface ForceArrow {
  at: Vector;
  force: Vector;
}

/** Arrows keep about this share of the domain's mean side apart, in 2D and in 3D. */
const SPACINGS: Record<number, number> = { 2: 0.085, 3: 0.2 };

/** Weaker forces than this share of the strongest get no arrow. */
const FAINT = 0.08;

function loadedNodes({ shape, data }: Field<ArrayLike<number>>, size: Vector): ForceArrow[] {
  const counts = shape.slice(0, -1).reverse();
  const strengths = new Float32Array(product(counts)).map((_, node) => {
    let sum = 0;
    for (let k = size.length * node; k < size.length * (node + 1); k++) sum += Math.abs(data[k]);
    return sum;
  });
  const least = (FAINT / 4) * strengths.reduce((most, value) => Math.max(most, value), 0);
  return [...strengths.keys()]
    .filter((node) => strengths[node] > least)
    .sort((a, b) => Math.round(8 * Math.log(strengths[b])) - Math.round(8 * Math.log(strengths[a])))
    .map((node) => ({
      at: placeOf(counts, node).map((place, axis) => (place * size[axis]) / (counts[axis] - 1)),
      force: size.map((_, axis) => data[size.length * node + axis]),
    }));
}

/** The strongest force that no arrow stands for gathers those around it that push its way, until none is left. */
export function forceArrows(field: Field<ArrayLike<number>>, size: Vector): ForceArrow[] {
  const cell = Math.max(
    ...size.map((side, axis) => side / (field.shape[size.length - 1 - axis] - 1)),
  );
  const spacing = Math.max(2.5 * cell, SPACINGS[size.length] * product(size) ** (1 / size.length));
  const nodes = loadedNodes(field, size);
  const covered = new Uint8Array(nodes.length);
  const arrows: ForceArrow[] = [];

  nodes.forEach((seed, index) => {
    if (covered[index]) return;
    let [at, force, total] = [times(size, 0), times(size, 0), 0];
    nodes.forEach((node, other) => {
      if (Math.abs(node.at[0] - seed.at[0]) > spacing) return;
      const gap = distance(node.at, seed.at) / spacing;
      if (gap > 1 || inner(node.force, seed.force) < 0) return;
      covered[other] = 1;
      const weight = Math.max(0, 1 - 1.4 * gap);
      const strength = weight * Math.hypot(...node.force);
      [at, force, total] = [
        plus(at, node.at, strength),
        plus(force, node.force, weight),
        total + strength,
      ];
    });
    arrows.push({ at: times(at, 1 / total), force });
  });
  const longest = Math.max(...arrows.map(({ force }) => Math.hypot(...force)));
  return arrows
    .map(({ at, force }) => ({ at, force: times(force, 1 / longest) }))
    .filter(({ force }) => Math.hypot(...force) > FAINT);
}

/** Each ends on its place. */
function forceMarks(
  { domain: { size }, place, seen, zoom, palette }: Easel,
  arrows: ForceArrow[],
): Mark[] {
  // In a small picture they shrink with the domain.
  const scale = Math.min(zoom, distance(place(times(size, 0)), place(size)) / 600);
  return arrows.flatMap(({ at, force }) => {
    const direction = seen(force);
    const length = scale * (10 + 20 * Math.hypot(...direction));
    const tip = place(at);
    return arrow(plus(tip, unit(direction, [0, 1]), -length), tip, 1.8 * scale, palette.load);
  });
}

const paintForces: Painter = ({ problem: { domain }, body }, { fields }, layer) => {
  const field = fields[layer.fields[0]];
  const arrows = field ? forceArrows(field, domain.size) : [];
  // A pressure that seeps acts a little under the skin, where its arrow could not be seen.
  const skin = 1.2 * Math.min(...cellSize(domain));
  const visibleFrom = (towards: Vector): ForceArrow[] =>
    arrows
      .map(({ at, force }) => ({ at: plus(at, unit(force), -skin), force }))
      .filter(({ at, force }) => inner(force, towards) < 0 && body?.reveals(at, towards));
  return {
    draw({ front }, { camera: { basis }, easel }) {
      front.push(...forceMarks(easel, basis ? visibleFrom(basis[2]) : arrows));
    },
  };
};

export const layers = { forces: paintForces };
