import { InputError } from '../../core/errors.ts';
import { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { nodeAt, nodesOfCell, type MeshFields } from '../../mesh/mesh-field.ts';
import { centreOf } from '../../mesh/mesh.ts';
import { analyse, isDesign, type Problem } from '../../methods/registry.ts';
import { rowsOf } from '../../views/plot.ts';
import { storedFieldsOf, type Result } from '../result-file.ts';
import { fieldNames, listedFieldNames } from './field-names.ts';

export type Fields = Record<string, Field<ArrayLike<number>>>;

/** Those that are stored, and the rest from one more analysis of the density. */
export function completeFields(problem: Problem, stored: Fields, names: string[]): Fields {
  // A design's mesh is made again, and so is whatever lies on it.
  const stale = (name: string): boolean =>
    isDesign(problem) && name !== 'profile' && listedFieldNames(problem).includes(name);
  const missing = fieldNames(problem).filter(
    (name) => names.includes(name) && (!stored[name] || stale(name)),
  );
  if (missing.length === 0) return stored;
  if (!isDesign(problem))
    throw new InputError(
      `The result has lost its field ${missing[0]}. Run it again to get that back.`,
    );
  return Workspace.lend((workspace) => {
    const { fields } = analyse(problem, stored.density, workspace, stored.design);
    const found = missing.flatMap((name) =>
      fields[name] ? [[name, fields[name]()] as const] : [],
    );
    return { ...stored, ...Object.fromEntries(found) };
  });
}

export function fieldsOf(result: Result, names: string[]): Fields {
  return completeFields(result.problem, storedFieldsOf(result), names);
}

export function fieldOf(
  result: Result,
  name = fieldNames(result.problem)[0],
): Field<ArrayLike<number>> {
  const field = fieldsOf(result, [name])[name] as Fields[string] | undefined;
  if (field) return field;
  throw new InputError(
    `The result has no field ${name}. Run it again, and for longer, to get one.`,
  );
}

/** Some fields, with the mesh that they lie on. */
export function onMesh(result: Result, names: string[]): Fields & MeshFields {
  const fields = fieldsOf(result, [...names, 'nodes', 'cells']);
  return { ...fields, nodes: fields.nodes, cells: fields.cells };
}

export function centreOfCell(mesh: MeshFields, cell: number): Vector {
  return centreOf(nodesOfCell(mesh, cell).map((node) => nodeAt(mesh, node)));
}

/** As a picture has them: the top one first. */
export function rowsFromTop(field: Field<ArrayLike<number>>): number[][] {
  return rowsOf(field).reverse();
}
