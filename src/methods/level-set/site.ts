// What a problem fixes of the shape, and where the fluid gets to in a given one.
import { InputError } from '../../core/errors.ts';
import type { PassiveCells } from '../../design/passive.ts';
import {
  cellSize,
  cornerOffsets,
  forEachCell,
  nodeCount,
  nodesAlong,
  type Grid,
} from '../../mesh/grid.ts';
import { cellsAround, flood, labelPieces } from '../../mesh/pieces.ts';
import {
  noWallCanPart,
  pressureNodes,
  requireTwoSides,
  type PressureNodes,
} from '../../problem/pressure.ts';
import { passiveCells, nodesOf } from '../../problem/selection.ts';
import type { LevelSetProblem } from './schema.ts';

/** The least φ in passive solid and under a load, and the least −φ in what is always void, in cells. */
const [IN_SOLID, UNDER_LOAD, IN_VOID] = [0.01, 0.5, 1e-6];

export class Site {
  readonly domain: Grid;
  /** The shorter side of a cell. */
  readonly spacing: number;
  readonly passive: PassiveCells;
  readonly pressures: PressureNodes;
  /** Those under a load or on a pin, which stay solid. */
  readonly loaded: number[];
  /** Bounds on φ at each node. */
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  /** The strongest pressure of each fluid. Those that differ in it must not mix. */
  readonly levels: number[];
  /** A node of each body of fixed fluid, with its strongest pressure. */
  private readonly reservoirs: [node: number, pressure: number][];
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
    this.passive = passiveCells(problem);
    this.pressures = pressureNodes(problem);
    const sources = nodesIn('pressures').flat();
    this.floor = new Float64Array(nodeCount(domain)).fill(-Infinity);
    this.ceiling = new Float64Array(nodeCount(domain)).fill(Infinity);

    const corners = cornerOffsets(domain);
    forEachCell(domain, (cell, first) => {
      for (const corner of corners) {
        if (this.passive[cell] === 1) this.floor[first + corner] = IN_SOLID * this.spacing;
        if (this.passive[cell] === 0) this.ceiling[first + corner] = -IN_VOID * this.spacing;
      }
    });
    for (const node of sources) this.ceiling[node] = -IN_VOID * this.spacing;
    const pins = nodesIn('supports').filter((_, index) => supports[index].at.point);
    this.loaded = [...pins, ...nodesIn('loads')].flat();
    for (const node of this.loaded) this.floor[node] = UNDER_LOAD * this.spacing;
    this.floor.forEach((least, node) => (this.floor[node] = Math.min(least, this.ceiling[node])));
    this.reservoirs = this.findReservoirs(sources);
    this.levels = [...new Set(this.reservoirs.map(([, pressure]) => pressure))];

    // A line of rollers holds nothing in place by itself.
    const holding = nodesIn('supports').filter((_, index) => new Set(supports[index].fix).size > 1);
    const solid = [...this.floor.keys()].filter((node) => this.floor[node] > 0);
    const around = (nodes: number[]): number[] =>
      nodes.flatMap((node) => cellsAround(domain, node));
    this.footing = around((holding.length > 0 ? holding : nodesIn('supports')).flat());
    this.anchors = [...this.footing, ...around(solid)];

    if (pressures.length > 0 || loads.length === 0) this.requireLoad(problem);
  }

  /** Puts φ within its bounds, and off zero. Void comes first, so that fluid wets the side of passive solid. */
  confine(phi: Float64Array): Float64Array {
    for (let node = 0; node < phi.length; node++)
      phi[node] =
        Math.min(this.ceiling[node], Math.max(this.floor[node], phi[node])) ||
        IN_VOID * this.spacing;
    return phi;
  }

  /**
   * For each node, the number of the fluid that reaches it, from 1. Over nodes, it cannot slip through a wall that is thinner than a
   * cell. It leaks if it reaches a vent, or fluid under another pressure that only the design parts from it.
   */
  flooding(phi: Float64Array): { wet: Uint8Array; leaks: boolean } {
    const labels = labelPieces(this.lattice, (node) => phi[node] < 0);
    const pressures = new Map<number, number>();
    let mixes = false;
    for (const [node, pressure] of this.reservoirs) {
      mixes ||= (pressures.get(labels[node]) ?? pressure) !== pressure;
      pressures.set(labels[node], pressure);
    }
    const wet = new Uint8Array(phi.length).map(
      (_, node) => 1 + this.levels.indexOf(pressures.get(labels[node]) ?? NaN),
    );
    return { wet, leaks: mixes || this.pressures.vented.some((node) => wet[node]) };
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

  private findReservoirs(sources: number[]): [number, number][] {
    const labels = labelPieces(this.lattice, (node) => this.ceiling[node] < 0);
    const found = new Map<number, [number, number]>();
    for (const node of sources) {
      const pressure = this.pressures.given[node] || 0;
      if (Math.abs(pressure) >= Math.abs(found.get(labels[node])?.[1] ?? 0))
        found.set(labels[node], [node, pressure]);
    }
    return [...found.values()];
  }

  /** Whether fixed fluid leads from these nodes to a given pressure. */
  private drains(nodes: number[]): boolean {
    const reached = flood(this.lattice, nodes, (node) => this.ceiling[node] < 0);
    return this.pressures.given.some((pressure, node) => reached[node] && !Number.isNaN(pressure));
  }

  private requireLoad({ pressures }: LevelSetProblem): void {
    const inflow = pressures.findIndex(({ inflow }) => inflow);
    // Fluid that flows past a body loads it from all sides, and needs no dry side.
    if (inflow < 0) requireTwoSides(this.pressures);
    else if (!this.drains(nodesOf(this.domain, pressures[inflow].at, ['pressures', inflow])))
      throw new InputError(
        'The inflow has no way out. Add a pressure where it leaves, and kept void between the two.',
        ['pressures', inflow],
      );
    if (this.flooding(this.ceiling).leaks) throw noWallCanPart();
  }
}
