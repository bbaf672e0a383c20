// Which fields a problem has, and on what they lie.
import {
  goalOf,
  isDesign,
  storedNames,
  tablesOf,
  viewsOf,
  type Problem,
} from '../../methods/registry.ts';
import { fieldsOfView, insetFields, isOnMesh, meshFieldsOf, named } from '../../views/layers.ts';
import { chartedFields } from '../../views/presentation.ts';

export function gridFieldNames(problem: Problem): string[] {
  if (!isDesign(problem)) return [];
  const names = named(
    ...storedNames(problem),
    ...viewsOf(problem).flatMap((view) => (isOnMesh(view) ? [] : fieldsOfView(view))),
    ...insetFields(goalOf(problem)),
  );
  return names.filter((name) => !listedFieldNames(problem).includes(name));
}

/** Those on the nodes or the cells of a mesh, without the mesh itself. */
export function meshFieldNames(problem: Problem): string[] {
  return named(...viewsOf(problem).flatMap(meshFieldsOf));
}

/** Those that are not on the grid. A CSV has a row for each of their rows. */
export function listedFieldNames(problem: Problem): string[] {
  const onMesh = meshFieldNames(problem);
  return [
    ...onMesh,
    ...chartedFields(goalOf(problem)),
    ...Object.keys(tablesOf(problem)),
    ...(onMesh.length > 0 ? ['nodes', 'cells'] : []),
  ];
}

/** The first is the one that is meant if none is named. */
export function fieldNames(problem: Problem): string[] {
  return [...gridFieldNames(problem), ...listedFieldNames(problem)];
}

/** Those with one number in each place of the grid, which a grey picture can hold. */
export function scalarFieldNames(problem: Problem): string[] {
  const colours = viewsOf(problem).map(({ colour }) => colour?.field);
  return gridFieldNames(problem).filter(
    (name) => storedNames(problem).includes(name) || colours.includes(name),
  );
}
