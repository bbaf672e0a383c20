import { formatNumber } from '../../core/numbers.ts';
import { naturalValue } from '../../views/wording.ts';
import { element, setText } from '../dom.ts';
import type { Playground } from '../state/playground.ts';

/** Anyone can edit a file, so the objective of its density stands beside the one that it holds. */
export function storedNote(playground: Playground): HTMLElement {
  const note = element('p', {
    class: 'hint stored-note',
    title:
      'The stored value is that of the design before its last update, so the two can differ a little.',
  });
  playground.engine.snapshot.watch((snapshot) => {
    const { stored, analysed } = snapshot?.fromFile ?? {};
    const show = (objective: number): string =>
      formatNumber(naturalValue(playground.goal, objective));
    const again =
      analysed === undefined ? 'Not analysed again' : `Analysed again: ${show(analysed)}`;
    note.hidden = stored === undefined;
    setText(note, stored === undefined ? '' : `Stored: ${show(stored)}. ${again}.`);
  });
  return note;
}
