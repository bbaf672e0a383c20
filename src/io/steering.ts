// Whether a design is a fair start for an edited problem.
import { resample, type Field } from '../mesh/field.ts';
import { cellShape, type Grid } from '../mesh/grid.ts';
import { cellsAround } from '../mesh/pieces.ts';
import { selectNodes } from '../mesh/regions.ts';
import { itemsOf, type Item } from '../methods/items.ts';
import { chartOf, isDesign, type Problem } from '../methods/registry.ts';
import type { Scene } from '../problem/scene.ts';

/** Below this density a cell is void. */
const VOID = 0.05;

/** For each anchor, what it holds: a node, and the axis or the kind. */
function holdsOf(anchors: Item[], domain: Grid): Map<string, number>[] {
  return anchors.map(({ at, kind, fix = [kind] }) => {
    const nodes = selectNodes(domain, at);
    return new Map(fix.flatMap((axis) => nodes.map((node) => [`${node} ${axis}`, node])));
  });
}

/**
 * Whether an edit has put an anchor, such as a support, where the design has no material. Void bears no
 * strain, so no sensitivity leads there, and the old layout stays a local optimum however poor it has become.
 */
export function missesNewAnchor(
  before: Scene,
  after: Problem,
  density: () => Field<ArrayLike<number>>,
): boolean {
  const { domain } = after;
  const anchors = [before as Problem, after].map((problem) =>
    itemsOf(problem).filter(({ style }) => style.anchors),
  );
  const [was, is] = anchors.map((items) =>
    JSON.stringify(items.map(({ kind, at, fix }) => [kind, at, fix])),
  );
  const sameSize = before.domain.size.join() === domain.size.join();
  if (!isDesign(after) || !sameSize || was === is) return false;

  const [old, present] = anchors.map((items) => holdsOf(items, domain));
  const [wasHeld, isHeld] = [old, present].map(
    (all) => new Set(all.flatMap((holds) => [...holds.keys()])),
  );
  const released = [...wasHeld].filter((hold) => !isHeld.has(hold)).length;
  // On a bent grid a region's nodes are not known here, so any anchor that is added counts.
  if (chartOf(after)) return present.length > old.length;

  const values = resample(density(), cellShape(domain));
  const inVoid = (node: number): boolean =>
    cellsAround(domain, node).every((cell) => values[cell] < VOID);
  return present.some((holds) => {
    const added = [...holds].filter(([hold]) => !wasHeld.has(hold));
    const idle = added.filter(([, node]) => inVoid(node)).length;
    // An anchor that has only moved takes its material along, as long as it touches some.
    return idle > 0 && (idle === added.length || idle > released + added.length / 2);
  });
}
