import { boxChart } from '../geometry/chart.ts';
import type { Vector } from '../mesh/grid.ts';
import { minus } from '../mesh/vectors.ts';
import { isDesign } from '../methods/registry.ts';
import type { MeshStyle } from '../views/presentation.ts';
import { toPicture, type Camera } from './camera.ts';
import type { Deformation } from './deformation.ts';
import { forceMarks } from './layers/forces.ts';
import { itemsOf } from '../methods/items.ts';
import type { Look } from './look.ts';
import { dashedLine } from './marks.ts';
import { composeMesh } from './mesh/compose.ts';
import { composePolygons } from '../methods/polygonal/page/painters.ts';
import { extentOf, mirrorLines, reachOf, reflectMark, reflectSheet } from './mirror.ts';
import { bentLattice, curveMarks, gridLines, netMarks } from './patch.ts';
import type { Layers, Mark, Raster, Sheet } from './picture.ts';
import type { Easel } from './placement.ts';
import { principalMarks } from './layers/principal.ts';
import { flatRaster, rectangleSheet } from './raster.ts';
import { symbolOf, type ItemSymbol } from './symbols.ts';
import { withNeighbours } from '../methods/microstructure/page/painters.ts';
import { voidMeshMarks } from '../methods/contact/page/painters.ts';

export interface Pose {
  camera: Camera;
  /** The size of symbols: 1 on a desktop screen. */
  zoom: number;
  mirrored: boolean;
  /** For a deformed view: which load case, and how much of it is applied, from 0 to 1. */
  loadCase: number;
  swing: number;
  /** For tracers: how many cycles the motion has run. */
  phase?: number;
  /** How far down the page's own words reach, which a box's axes stay below. */
  ceiling?: number;
}

export interface Drawing extends Layers {
  symbols: ItemSymbol[];
}

function sheetsOf(look: Look, { camera, loadCase, swing }: Pose): Sheet[] {
  const { problem, view, backing, ground, material, colour, chart, deformation } = look;
  const box = [...camera.origin, ...toPicture(camera, problem.domain.size)];
  const bent = chart && bentLattice(chart, camera);
  const flat = (raster: Raster, opacity: number): Sheet => ({
    ...rectangleSheet(raster, box, opacity),
    ...bent,
  });
  const base = [...(backing ? [flat(backing, 1)] : []), flat(ground, 1)];
  if (look.net) return [...base, flat(material, 0.3)];
  const faint = colour && !view.colour?.onMaterial && view.colour?.ramp !== 'water';
  if (!deformation) return [...base, flat(material, faint ? 0.12 : 1)];
  const moved = (by: Deformation, raster: Raster, opacity: number): Sheet => ({
    raster,
    cells: by.cells,
    points: by.lattice(camera, loadCase, swing),
    opacity,
    softRim: true,
  });
  if (view.tiled) return [...base, ...withNeighbours(moved(deformation, material, 1))];
  const ghosts = look.ghost ? [moved(look.ghost.motion, look.ghost.material, 0.3)] : [];
  return [...base, flat(material, 0.12), ...ghosts, moved(deformation, material, 1)];
}

/** A field on its mesh, under any design's walls and symbols. */
function composeOnMesh(look: Look, style: MeshStyle, pose: Pose): Drawing {
  const { problem, palette, mesh, ground, material } = look;
  const { camera, zoom } = pose;
  const { domain } = problem;
  const [lower, upper] = reachOf(problem, false, look.reach);
  const size = Math.max(...minus(upper, lower));
  const { sheets = [], marks = [] } = mesh ? composeMesh(mesh, style, palette, pose, size) : {};
  if (!isDesign(problem)) return { sheets, marks, symbols: [] };
  const easel: Easel = { domain, palette, zoom, place: (point) => toPicture(camera, point) };
  // A full arrow would hide the flow that it measures.
  const symbols = itemsOf(problem).map((item) =>
    symbolOf(item.kind === 'output' ? { ...easel, zoom: zoom / 2.5 } : easel, item),
  );
  const box = [...camera.origin, ...toPicture(camera, domain.size)];
  return {
    sheets: [rectangleSheet(ground, box), ...sheets, rectangleSheet(material, box)],
    marks: [...marks, ...symbols.flatMap((symbol) => symbol.marks)],
    symbols,
  };
}

/** A design on its paper, inside its frame, with its loads and supports. */
export function composePlane(look: Look, pose: Pose): Drawing {
  if (look.view.mesh && !look.view.mesh.fractions) return composeOnMesh(look, look.view.mesh, pose);
  const { problem, view, palette, movement, tensor, chart, net, polygons } = look;
  const { camera, zoom, mirrored } = pose;
  const { domain } = problem;
  const place = (point: Vector): Vector =>
    toPicture(camera, movement?.move(point, pose.loadCase, pose.swing) ?? point);
  const easel: Easel = { domain, palette, zoom, place };
  // The fluid outside does not bend with the structure.
  const still: Easel = { ...easel, place: (point) => toPicture(camera, point) };
  const lines = mirrored ? mirrorLines(problem) : [];
  const symbols = itemsOf(problem)
    .filter(({ path }) => !lines.some(({ support }) => support.path.join() === path.join()))
    .map((item) =>
      symbolOf(item.kind === 'pressures' || item.kind === 'vents' ? still : easel, item),
    );

  const lattice = view.voidMesh && look.deformation?.lattice(camera, pose.loadCase, pose.swing);
  const own = polygons && composePolygons(polygons, view.mesh?.edges ?? false, palette, pose);
  let sheets = view.mesh ? (own?.sheets ?? []) : sheetsOf(look, pose);
  let marks = [
    ...(own?.marks ?? []),
    ...(chart && !movement ? gridLines(chart, [1, 1], camera, 1, palette.frame) : []),
    ...(net
      ? gridLines(
          chart ?? boxChart(domain.size),
          look.density.shape.toReversed(),
          camera,
          0.5,
          palette.frame,
        )
      : []),
    ...(lattice ? voidMeshMarks(look.density, lattice, palette.muted) : []),
    ...(net ? netMarks(net, camera, palette) : []),
    ...(look.curves ? curveMarks(look.curves, camera, palette) : []),
    ...(tensor ? principalMarks(tensor, look.density.data, domain.size, camera) : []),
    ...symbols.flatMap((symbol) => symbol.marks),
    ...forceMarks(easel, look.arrows ?? []),
  ];
  const [[left, bottom], [right, top]] = extentOf(problem, mirrored).map((corner) =>
    toPicture(camera, corner),
  );
  // The frame lies under the design, which may bend across it.
  const line = flatRaster(palette.frame);
  const frame = [
    [left - 1, bottom + 1, right + 1, bottom],
    [left - 1, top, right + 1, top - 1],
    [left - 1, bottom, left, top],
    [right, bottom, right + 1, top],
  ].map((edges) => rectangleSheet(line, edges));
  const axes: Mark[] = [];

  for (const { axis, value } of lines) {
    const at = toPicture(camera, [value, value])[axis];
    sheets = sheets.flatMap((sheet) => [sheet, reflectSheet(sheet, axis, at)]);
    marks = [...marks.map((mark) => reflectMark(mark, axis, at)), ...marks];
    axes.push(
      ...(axis === 0
        ? dashedLine([at, top], [at, bottom], palette.support)
        : dashedLine([left, at], [right, at], palette.support)),
    );
  }
  // A curved shape has a rim of its own.
  return {
    sheets: (chart ?? view.mesh) ? sheets : [...frame, ...sheets],
    marks: [...axes, ...marks],
    symbols,
  };
}
