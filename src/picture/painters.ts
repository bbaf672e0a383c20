// One painter for each kind of layer. All but the commonest load on demand.
import { isSpatial } from '../mesh/grid.ts';
import { chartOf, goalOf, methodNamed, type Problem } from '../methods/registry.ts';
import { isOnMesh, layersOf } from '../views/layers.ts';
import type { Layer, View } from '../views/presentation.ts';
import { designOf } from './cut-design.ts';
import { GLYPHS } from './glyphs.ts';
import { paintDesign } from './layers/design.ts';
import { paintPrincipal } from './layers/principal.ts';
import type { Fields, Glyph, Look, Painter, Painters } from './look.ts';
import type { Palette } from './palette.ts';
import type { Cut } from './space/body.ts';

const COMMON: Painters = {
  layers: { design: paintDesign, principal: paintPrincipal },
  glyphs: GLYPHS,
};

/** By the kind of layer that they paint, or by the path of a method's own. */
const MODULES: Partial<Record<string, () => Promise<Painters>>> = {
  body: () => import('./layers/body.ts'),
  forces: () => import('./layers/forces.ts'),
  'linear-overlay': () => import('./layers/linear-overlay.ts'),
  mesh: () => import('./layers/mesh.ts'),
  'unit-cell': () => import('./inset/unit-cell.ts'),
  ...import.meta.glob<Painters>('../methods/*/page/painters.ts'),
};

const loaded = new Map<string, Painters>();

const ownModule = ({ method }: Problem): string => `../methods/${method}/page/painters.ts`;

/** In 3D the design is a body. A unit cell is shown beside it in every view. */
function layersIn(problem: Problem, view: View): Layer[] {
  const spatial = isSpatial(problem.domain);
  return [
    ...layersOf(view).map((layer) =>
      spatial && layer.kind === 'design' ? { ...layer, kind: 'body' } : layer,
    ),
    ...(goalOf(problem).inset ? [{ kind: 'unit-cell', fields: [] }] : []),
  ];
}

function missingModules(problem: Problem): string[] {
  const layers = methodNamed(problem.method).views.flatMap((view) => layersIn(problem, view));
  const names = new Set([ownModule(problem), ...layers.map(({ kind }) => kind)]);
  return [...names].filter((name) => MODULES[name] && !loaded.has(name));
}

export const hasPainters = (problem: Problem): boolean => missingModules(problem).length === 0;

/** Whatever draws a problem waits for this first. */
export async function loadPainters(problem: Problem): Promise<void> {
  await Promise.all(
    missingModules(problem).map(async (name) => loaded.set(name, (await MODULES[name]?.()) ?? {})),
  );
}

/** A method's own comes first. */
function find(problem: Problem, part: keyof Painters, name: string): unknown {
  const modules = [loaded.get(ownModule(problem)), loaded.get(name), COMMON];
  const found = modules.map((painters) => painters?.[part]?.[name]).find(Boolean);
  if (found) return found;
  throw new Error(
    `"${name}" is not among the ${part} that are loaded. Await loadPainters, or add it to the method’s page/painters.ts.`,
  );
}

export const glyphNamed = (problem: Problem, name: string): Glyph =>
  find(problem, 'glyphs', name) as Glyph;

/** Paints a view's layers, each over the last. */
export function lookOf(
  problem: Problem,
  given: Fields,
  view: View,
  palette: Palette,
  beside?: Look,
  cut: Cut = {},
): Look {
  // The fields may still be those of an earlier problem.
  const onGrid = given.density?.shape.length === problem.domain.size.length ? given : {};
  const fields = isOnMesh(view) ? given : onGrid;
  const density = designOf(problem, onGrid[view.material ?? ''] ?? onGrid.density);
  let look: Look = { problem, view, palette, density, chart: chartOf(problem), draws: [] };
  for (const layer of layersIn(problem, view)) {
    const painter = find(problem, 'layers', layer.kind) as Painter;
    const { draw, ...added } = painter(look, { fields, beside, cut }, layer);
    look = { ...look, ...added, draws: draw ? [...look.draws, draw] : look.draws };
  }
  return look;
}
