import type { Field } from '../../../mesh/field.ts';
import { forEachCell } from '../../../mesh/grid.ts';
import type { Painter } from '../../../picture/look.ts';
import { stroke } from '../../../picture/marks.ts';
import type { Colour, Mark } from '../../../picture/picture.ts';

/** The edges of the cells that are mostly void, on a lattice of points in the picture. */
function voidMeshMarks({ shape, data }: Field, points: Float32Array, colour: Colour): Mark[] {
  const [rows, columns] = shape;
  if (points.length !== 2 * (rows + 1) * (columns + 1)) return [];
  const marks: Mark[] = [];
  const isVoid = (cell: number): boolean => data[cell] < 0.5;
  const place = (node: number): number[] => [points[2 * node], points[2 * node + 1]];
  const edge = (from: number, to: number): number =>
    marks.push(stroke(place(from), place(to), 0.7, colour));
  forEachCell({ cells: [columns, rows] }, (cell, node) => {
    if (!isVoid(cell)) return;
    const above = node + columns + 1;
    if (cell < columns) edge(node, node + 1);
    if (cell % columns === 0) edge(node, above);
    if (cell + columns >= data.length || isVoid(cell + columns)) edge(above, above + 1);
    if ((cell + 1) % columns === 0 || isVoid(cell + 1)) edge(node + 1, above + 1);
  });
  return marks;
}

const paintVoidMesh: Painter = ({ density, deformation, palette }) => ({
  draw(below, { camera, loadCase, swing }) {
    const lattice = deformation?.lattice(camera, loadCase, swing);
    if (lattice) below.marks = below.marks.concat(voidMeshMarks(density, lattice, palette.muted));
  },
});

export const layers = { 'void-mesh': paintVoidMesh };
