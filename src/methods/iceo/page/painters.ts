// The solid that has grown within the channel's cells.
import type { Figure } from '../../../geometry/contour.ts';
import { figureOnMesh } from '../../../geometry/mesh-figure.ts';
import { sheetOf } from '../../../picture/layers/mesh.ts';
import type { Painter } from '../../../picture/look.ts';
import type { Patchwork } from '../../../picture/mesh/look.ts';
import { flatRaster } from '../../../picture/raster.ts';

function patchworkOfFigure({ points, patches }: Figure): Patchwork | undefined {
  if (patches.length === 0) return undefined;
  const fans = patches.flatMap((patch) =>
    patch.slice(2).flatMap((c, k) => [patch[0], patch[k + 1], c]),
  );
  return {
    points: Float32Array.from(points.flat()),
    places: new Float32Array(2 * points.length).fill(0.5),
    triangles: Uint32Array.from(fans),
  };
}

const paintWalls: Painter = ({ palette }, { fields, cut }, { solidAt = 0.5 }) => {
  const { nodes, cells, solid, walls } = fields;
  if (!nodes || !cells || !walls) return {};
  const grown = patchworkOfFigure(
    figureOnMesh({ nodes, cells, solid }, walls.data, cut.level ?? solidAt),
  );
  return {
    draw({ sheets }, { camera }) {
      if (grown) sheets.push(sheetOf(grown, flatRaster(palette.wall), camera));
    },
  };
};

export const layers = { walls: paintWalls };
