// Edits that take no pointer, shared by the buttons and the keys.
import { cellSize, type Vector } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import { itemAt, type Item } from '../../methods/items.ts';
import type { App } from '../state/app.ts';
import { moveItem, removeItem, turnItem } from './edits.ts';

export function selectedItem({ playground, display }: App): Item | undefined {
  return itemAt(playground.problem.value, display.selection.value);
}

/** Whether the selected item is one that a drag pushes, and does not move. */
export function isPushed(app: App): boolean {
  return selectedItem(app)?.style.dragSets !== undefined;
}

function editSelected(app: App, edit: (problem: Problem, item: Item) => Problem): void {
  const item = selectedItem(app);
  if (item) app.playground.edit(edit(app.playground.problem.value, item));
}

export function deleteSelected(app: App): void {
  editSelected(app, removeItem);
  app.display.selection.set(undefined);
}

export function turnSelected(app: App): void {
  editSelected(app, turnItem);
}

/** By so many cells each way. */
export function nudgeSelected(app: App, steps: Vector): void {
  const shift = cellSize(app.playground.problem.value.domain).map(
    (side, axis) => side * (steps[axis] ?? 0),
  );
  editSelected(app, (problem, item) => moveItem(problem, item, shift));
}

/** Undo or redo: of the drawing during a challenge, and otherwise of the problem. */
export function retrace(
  { playground, challenge, display }: App,
  direction: 'past' | 'future',
): void {
  display.selection.set(undefined);
  (challenge.active ? challenge : playground).retrace(direction);
}
