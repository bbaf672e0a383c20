// Whether a design is a fair start for an edited problem.
import { resample, type Field } from '../mesh/field.ts';
import { cellShape } from '../mesh/grid.ts';
import { cellsAround } from '../mesh/pieces.ts';
import { selectNodes, type Region } from '../mesh/regions.ts';
import { chartOf, isDesign, type Problem } from '../methods/registry.ts';
import type { Scene } from '../problem/scene.ts';

/** The lists of items that hold an unknown at a given value. */
const ANCHORS = ['supports', 'sinks', 'grounds'];

/** Below this density a cell is void. */
const VOID = 0.05;

/** For each anchor, what it holds: a node, and the axis or the kind. */
function holdsOf(problem: Scene, { domain }: Scene): Map<string, number>[] {
  const lists = problem as object as Partial<Record<string, { at: Region; fix?: string[] }[]>>;
  return ANCHORS.flatMap((key) =>
    (lists[key] ?? []).map(({ at, fix = [key] }) => {
      const nodes = selectNodes(domain, at);
      return new Map(fix.flatMap((axis) => nodes.map((node) => [`${node} ${axis}`, node])));
    }),
  );
}

/**
 * Whether an edit has put a support, a sink or a ground where the design has no material. Void bears no
 * strain, so no sensitivity leads there, and the old layout stays a local optimum however poor it has become.
 */
export function missesNewAnchor(
  before: Scene,
  after: Problem,
  density: () => Field<ArrayLike<number>>,
): boolean {
  const { domain } = after;
  const written = (problem: object): string =>
    JSON.stringify(Object.entries(problem).filter(([key]) => ANCHORS.includes(key)));
  const sameSize = before.domain.size.join() === domain.size.join();
  if (!isDesign(after) || !sameSize || written(before) === written(after)) return false;

  const [old, present] = [holdsOf(before, after), holdsOf(after, after)];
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
