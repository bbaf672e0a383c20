import { presets } from '../io/presets.ts';
import { openDialog } from './dialog.ts';
import { button, element } from './dom.ts';
import type { Playground } from './state/playground.ts';

export function openGallery(playground: Playground): void {
  const cards = Object.values(presets).map((preset) =>
    button(
      { class: 'card' },
      () => {
        dialog.close();
        playground.open(preset);
      },
      element('strong', {}, preset.title),
      element('span', {}, preset.description),
    ),
  );
  const dialog = openDialog('Examples', 'wide', element('div', { class: 'cards' }, ...cards));
}
