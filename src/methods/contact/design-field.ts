// The design χ: an unbounded bilinear field on the grid's nodes, and what it makes of each Gauss point.
import { clamp, sumOf } from '../../core/numbers.ts';
import { FREE, type PassiveCells } from '../../design/passive.ts';
import { shapeFunctions } from '../../fem/elements/box-element.ts';
import { NINE_POINTS } from '../../fem/elements/serendipity.ts';
import type { Connectivity } from '../../linalg/connectivity.ts';
import { cellSize, gridConnectivity } from '../../mesh/grid.ts';
import type { Filling } from '../../physics/third-medium.ts';
import { passiveCells } from '../../problem/selection.ts';
import type { ContactProblem } from './schema.ts';

/** RAMP's p. */
const PENALTY = 8;

/** χ_v: the regularization comes in over the unit below it. */
const VOID_LEVEL = -5;

export const sigmoid = (level: number): number => 1 / (1 + Math.exp(-level));

/** A function of χ, and its first and second derivative. */
type Orders = [number, number, number];

/** ρ = 1 / (1 + e^−χ) */
export function densityOf(level: number): Orders {
  const rho = sigmoid(level);
  return [rho, rho * (1 - rho), rho * (1 - rho) * (1 - 2 * rho)];
}

/** RAMP's ρ / (1 + p (1 − ρ)) is the same sigmoid, shifted by ln (1 + p). */
const rampOf = (level: number): Orders => densityOf(level - Math.log(1 + PENALTY));

/** 𝓘 = 6 t⁵ − 15 t⁴ + 10 t³ */
function voidnessOf(level: number): Orders {
  const t = clamp(VOID_LEVEL - level, 0, 1);
  return [
    t * t * t * (6 * t * t - 15 * t + 10),
    -30 * t * t * (1 - t) * (1 - t),
    60 * t * (1 - t) * (1 - 2 * t),
  ];
}

export class DesignField {
  readonly mesh: Connectivity;
  /** If nothing is designed, all else is void. */
  readonly passive: PassiveCells;
  /** The bilinear functions at the nine points, and their derivatives. */
  readonly values: Float64Array;
  readonly gradients: Float64Array;
  /** Each point's share of the domain. */
  readonly shares: Float64Array;
  private readonly floor: number;

  constructor(problem: ContactProblem) {
    const { domain, material } = problem;
    this.mesh = gridConnectivity(domain);
    this.passive = passiveCells(problem).map((as) => ('target' in problem ? as : Math.max(0, as)));
    const shapes = NINE_POINTS.map(({ place }) => shapeFunctions(cellSize(domain), place));
    this.values = Float64Array.from(shapes.flatMap(({ value }) => value));
    this.gradients = Float64Array.from(shapes.flatMap(({ gradient }) => gradient.flat()));
    this.shares = Float64Array.from(NINE_POINTS, ({ share }) => share / this.passive.length);
    this.floor = material.voidRatio;
  }

  /** χ at every point. In a passive cell it is infinite, whatever its nodes have. */
  private atPoints(level: Float64Array): Float64Array {
    const { passive, values, mesh } = this;
    const levels = new Float64Array(9 * passive.length);
    for (let cell = 0, k = 0; cell < passive.length; cell++) {
      for (let point = 0; point < 9; point++, k++) {
        for (let a = 0; a < 4; a++)
          levels[k] += values[4 * point + a] * level[mesh.cellNodes[4 * cell + a]];
        if (passive[cell] !== FREE) levels[k] = (passive[cell] - 0.5) * Infinity;
      }
    }
    return levels;
  }

  /** 𝓔 and 𝓘 at every point, or their derivatives of an order by the χ there. */
  filling(level: Float64Array, order = 0): Filling {
    const [levels, { floor }] = [this.atPoints(level), this];
    return {
      stiffness: levels.map((own) => (order === 0 ? floor : 0) + (1 - floor) * rampOf(own)[order]),
      voidness: levels.map((own) => voidnessOf(own)[order]),
    };
  }

  /** Writes them where a kernel reads them. */
  fill(level: Float64Array, target: Filling): void {
    const { stiffness, voidness } = this.filling(level);
    target.stiffness.set(stiffness);
    target.voidness.set(voidness);
  }

  /** ρ at every point, or a derivative, times the point's share of the domain. */
  masses(level: Float64Array, order = 0): Float64Array {
    return this.atPoints(level).map((own, k) => this.shares[k % 9] * densityOf(own)[order]);
  }

  /** Each cell's mean of ρ. */
  density(level: Float64Array): Float64Array {
    const masses = this.masses(level);
    return Float64Array.from(this.passive, (as, cell) => {
      const mass = sumOf(masses.subarray(9 * cell, 9 * cell + 9));
      return as === FREE ? Math.min(1, this.passive.length * mass) : as;
    });
  }

  /** From derivatives by the χ at each point to those by the nodes' χ. */
  toNodes(byPoint: Float64Array): Float64Array {
    const { cellNodes, nodeCount } = this.mesh;
    const byNode = new Float64Array(nodeCount);
    for (let cell = 0, k = 0; k < byPoint.length; cell++)
      for (let point = 0; point < 9; point++, k++)
        for (let a = 0; a < 4; a++)
          byNode[cellNodes[4 * cell + a]] += this.values[4 * point + a] * byPoint[k];
    return byNode;
  }
}
