// What a problem fixes of the shape, and where the fluid gets to in a given one.
import { InputError } from '../../core/errors.ts';
import type { KeptCells } from '../../design/kept.ts';
import {
  cellSize,
  cornerOffsets,
  forEachCell,
  nodeCount,
  nodesAlong,
  type Grid,
} from '../../mesh/grid.ts';
import { cellsAround, flood } from '../../mesh/pieces.ts';
import { pressureNodes, requireTwoSides, type PressureNodes } from '../../model/pressure.ts';
import { keptCells, nodesOf } from '../../model/selection.ts';
import type { LevelSetProblem } from './schema.ts';

/** The least φ in kept solid and under a load, and the least −φ in what is always void, in cells. */
const [IN_SOLID, UNDER_LOAD, IN_VOID] = [0.01, 0.5, 1e-6];

export class Site {
  readonly domain: Grid;
  /** The shorter side of a cell. */
  readonly spacing: number;
  readonly kept: KeptCells;
  readonly pressures: PressureNodes;
  /** The nodes from which the fluid spreads. */
  readonly sources: number[];
  /** Those under a load or on a pin, which stay solid. */
  readonly loaded: number[];
  /** Bounds on φ at each node. */
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  /** The cells at the supports, and the same with all that must be solid. */
  private readonly footing: number[];
  private readonly anchors: number[];
  /** The grid whose cells are the domain's nodes. */
  private readonly lattice: Grid;

  constructor(problem: LevelSetProblem) {
    const { domain, supports, loads, pressures } = problem;
    const nodesIn = (key: 'supports' | 'loads' | 'pressures'): number[][] =>
      problem[key].map(({ at }, index) => nodesOf(domain, at, [key, index]));
    this.domain = domain;
    this.spacing = Math.min(...cellSize(domain));
    this.lattice = { ...domain, cells: nodesAlong(domain) };
    this.kept = keptCells(problem);
    this.pressures = pressureNodes(problem);
    this.sources = nodesIn('pressures').flat();
    this.floor = new Float64Array(nodeCount(domain)).fill(-Infinity);
    this.ceiling = new Float64Array(nodeCount(domain)).fill(Infinity);

    const corners = cornerOffsets(domain);
    forEachCell(domain, (cell, first) => {
      for (const corner of corners) {
        if (this.kept[cell] === 1) this.floor[first + corner] = IN_SOLID * this.spacing;
        if (this.kept[cell] === 0) this.ceiling[first + corner] = -IN_VOID * this.spacing;
      }
    });
    for (const node of this.sources) this.ceiling[node] = -IN_VOID * this.spacing;
    const pins = nodesIn('supports').filter((_, index) => supports[index].at.point);
    this.loaded = [...pins, ...nodesIn('loads')].flat();
    for (const node of this.loaded) this.floor[node] = UNDER_LOAD * this.spacing;

    // A line of rollers holds nothing in place by itself.
    const holding = nodesIn('supports').filter((_, index) => new Set(supports[index].fix).size > 1);
    const solid = [...this.floor.keys()].filter((node) => this.floor[node] > 0);
    const around = (nodes: number[]): number[] =>
      nodes.flatMap((node) => cellsAround(domain, node));
    this.footing = around((holding.length > 0 ? holding : nodesIn('supports')).flat());
    this.anchors = [...this.footing, ...around(solid)];

    if (pressures.length === 0 && loads.length > 0) return;
    this.requireLoad(problem);
  }

  /** Puts φ within its bounds, and off zero. Void comes first, so that fluid wets the side of kept solid. */
  confine(phi: Float64Array): Float64Array {
    for (let node = 0; node < phi.length; node++)
      phi[node] =
        Math.min(this.ceiling[node], Math.max(this.floor[node], phi[node])) ||
        IN_VOID * this.spacing;
    return phi;
  }

  /** The nodes that the fluid reaches. Over nodes, it cannot slip through a wall that is thinner than a cell. */
  wetNodes(phi: Float64Array): Uint8Array {
    return flood(this.lattice, this.sources, (node) => phi[node] < 0);
  }

  leaks(wet: Uint8Array): boolean {
    return this.pressures.vented.some((node) => wet[node]);
  }

  /** The cells that hang together with an anchor. */
  anchored(areas: Float64Array): Uint8Array {
    return flood(this.domain, this.anchors, (cell) => areas[cell] > 0);
  }

  /** Whether one piece joins all that must be solid to a support. */
  carries(areas: Float64Array): boolean {
    const supported = flood(this.domain, this.footing, (cell) => areas[cell] > 0);
    const isHeld = (node: number): boolean =>
      cellsAround(this.domain, node).some((cell) => supported[cell]);
    return supported.includes(1) && this.loaded.every(isHeld);
  }

  get highestPressure(): number {
    return this.pressures.given.reduce(
      (most, value) => (Math.abs(value) > Math.abs(most) ? value : most),
      0,
    );
  }

  private requireLoad({ pressures }: LevelSetProblem): void {
    const { given } = this.pressures;
    const levels = new Set(given.filter((value) => !Number.isNaN(value)));
    const flows = pressures.some(({ inflow }) => inflow);
    if (flows && levels.size === 0)
      throw new InputError('The inflow has no way out. Add a pressure where it leaves.', [
        'pressures',
      ]);
    // Fluid that flows past a body loads it from all sides, and needs no dry side.
    if (!flows && levels.size < 2) requireTwoSides(this.pressures);
    if (this.leaks(this.wetNodes(this.ceiling)))
      throw new InputError(
        'A pressure touches a vent, or kept void joins them, so no wall can part them. Move them apart.',
        ['vents'],
      );
  }
}
