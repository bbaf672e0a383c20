// Which of a frame's fields a view draws.
import type { SurfaceStyle, View } from './presentation.ts';

function surfaceFields({ finish, section }: SurfaceStyle): (string | undefined)[] {
  const parts = [finish === 'liquid' ? 'sag' : undefined, section && 'section'];
  return ['pattern', 'filtered', 'pins', ...parts];
}

/** A frame need not have them all. On a mesh, walls are known by their speed of zero. */
export function fieldsOfView(view: View): string[] {
  const { colour, displacement, path, ghost, tensor, forces, material, outline, net, mesh } = view;
  const { lines, fractions, imaginary, walls, electrodes, surface } = mesh ?? {};
  const names = [
    ...['density', colour?.field, displacement, path, ghost, tensor, forces],
    ...[material, outline, net, view.curves?.field],
    ...(mesh ? ['nodes', 'cells', 'solid', 'speed'] : []),
    ...(surface ? surfaceFields(surface) : []),
    ...[lines, fractions, imaginary, walls, electrodes],
  ];
  return [...new Set(names)].filter((name) => name !== undefined);
}
