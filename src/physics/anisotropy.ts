// Elasticity as a table, in the order xx, yy, xy; or in 3D xx, yy, zz, xy, yz, xz. Shears are engineering strains.
import type { Strains } from '../fem/elements/strains.ts';
import { solveSmall } from '../linalg/dense.ts';
import type { Vector } from '../mesh/grid.ts';
import { inner } from '../mesh/vectors.ts';
import { lameConstants, type ElasticMaterial } from './elasticity.ts';

/** The two axes of each strain. */
function axesOf(dimensions: number): Vector[] {
  const pairs = dimensions === 2 ? ['00', '11', '01'] : ['00', '11', '22', '01', '12', '02'];
  return pairs.map((pair) => [...pair].map(Number));
}

export function elasticStrains(dimensions: number): Strains {
  const terms = axesOf(dimensions).map(([i, j]): Strains['terms'][0] => {
    const derivative: [number, number] = [i, j];
    return i === j ? [derivative] : [derivative, [j, i]];
  });
  return { components: dimensions, terms };
}

export function isotropicTensor(material: ElasticMaterial, dimensions: number): Float64Array {
  const { lambda, mu } = lameConstants(material, dimensions);
  const strains = axesOf(dimensions).map((_, index) => index);
  const entry = (a: number, b: number): number =>
    a < dimensions && b < dimensions ? lambda + (a === b ? 2 * mu : 0) : a === b ? mu : 0;
  return Float64Array.from(strains.flatMap((a) => strains.map((b) => entry(a, b))));
}

/** The stress n ⊗ n of a unit pull along a direction, and the strain that it gives. A coupled tensor counts by its elastic block. */
export function pulled(
  tensor: ArrayLike<number>,
  direction: Vector,
): { stress: number[]; strain: number[] } {
  const order = Math.sqrt(tensor.length);
  const stress = axesOf(direction.length).map(([i, j]) => direction[i] * direction[j]);
  const block = stress.map((_, a) => stress.map((_, b) => tensor[a * order + b]));
  return { stress, strain: solveSmall(block, [...stress]) };
}

/** Young's modulus along a direction. */
export function modulusAlong(tensor: ArrayLike<number>, direction: Vector): number {
  const { stress, strain } = pulled(tensor, direction);
  return 1 / inner(stress, strain);
}

/** In the plane, the stress across it is taken to be zero. */
export function vonMises(stress: number[], dimensions: number): number {
  const [x, y, z = 0] = stress.slice(0, dimensions);
  const shears = stress.slice(dimensions, axesOf(dimensions).length);
  return Math.sqrt(((x - y) ** 2 + (y - z) ** 2 + (z - x) ** 2) / 2 + 3 * inner(shears, shears));
}
