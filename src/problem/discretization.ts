// The finite elements of an elastic body. A grid, polygons and splines each give one, and all that is built on it
// serves all three: loads and supports, weight, stress and vibration.
import type { Path } from '../core/errors.ts';
import { SHARES } from '../fem/elements/spread.ts';
import { gridSystem, USUAL_SOLVER } from '../fem/solve/grid-system.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import type { Restraints } from '../linalg/tree.ts';
import type { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { cellSize, nodeCount, nodeShape, product } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import type { RunContext } from '../optimize/frame.ts';
import { elasticStiffness } from '../physics/elasticity.ts';
import { gridGradients, type CentreGradients } from '../physics/stress.ts';
import { gridCells, type Cells } from './cells.ts';
import { thicknessOf } from './dimensions.ts';
import type { Scene } from './scene.ts';
import { nodesOnShape, passiveCells, type Site } from './selection.ts';
import { requireHeld } from './stability.ts';
import type { Body, Load, NodalLoad } from './structure.ts';

/** How the regions of a problem meet the nodes. */
export interface Nodes {
  nodeCount: number;
  select(at: Region, path: Path): number[];
  /** The nodes that carry a load, and their shares of it, which add up to 1. */
  spread(load: Pick<Load, 'at' | 'spread'>, path: Path): { nodes: number[]; shares: number[] };
  /** Throws unless every load has a path to supports that hold it. Returns the dofs to fix. */
  hold(supported: Uint8Array, loads: NodalLoad[]): Uint8Array;
}

/** All of a discretization that does not depend on the material. */
export interface Geometry extends Nodes {
  cells: Cells;
  /** Of all the cells together. */
  volume: number;
  gradients(): CentreGradients;
  /** As frames hold them: values at the nodes, with so many components, and values in the cells. */
  nodalField(data: Float64Array, components: number): Field;
  cellField(data: Float64Array): Field;
}

export interface Discretization extends Geometry {
  /** K(s) = Σ sₑ kₑ for the problem's material. */
  system(restraints: Restraints): LinearSystem;
}

export function gridNodes(site: Site): Nodes {
  const select: Nodes['select'] = (at, path) => nodesOnShape(site, at, path);
  return {
    nodeCount: nodeCount(site.domain),
    select,
    spread({ at, spread }, path) {
      const nodes = select(at, path);
      return { nodes, shares: SHARES[spread](site.domain, nodes) };
    },
    hold(supported, loads) {
      requireHeld(site.domain, supported, passiveCells(site), loads);
      return supported;
    },
  };
}

export function gridGeometry(problem: Scene & Site, workspace: Workspace): Geometry {
  const { domain } = problem;
  const cells = gridCells(domain, passiveCells(problem), workspace);
  return {
    ...gridNodes(problem),
    cells,
    volume: product(domain.size) * thicknessOf(problem),
    gradients: () => gridGradients(domain),
    nodalField: (data, components) => ({ shape: [...nodeShape(domain), components], data }),
    cellField: cells.toField,
  };
}

export function gridDiscretization(
  problem: Body & Site,
  { workspace, accelerator }: RunContext,
): Discretization {
  const { domain, material, solver = USUAL_SOLVER } = problem;
  const matrix = elasticStiffness(cellSize(domain), thicknessOf(problem), material);
  return {
    ...gridGeometry(problem, workspace),
    system: (restraints) =>
      gridSystem(workspace, domain, matrix, restraints, { ...solver, accelerator }),
  };
}
