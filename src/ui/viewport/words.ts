import type { Word } from '../../picture/picture.ts';
import { element, setText } from '../dom.ts';

/** The words that a picture brings along, over the canvas. */
export class Words {
  readonly root = element('div', { class: 'stage-words' });

  show(words: Word[]): void {
    const { root } = this;
    while (root.children.length > words.length) root.lastChild?.remove();
    words.forEach(({ text, at, size, colour }, k) => {
      const span = (root.children.item(k) ?? root.appendChild(element('span'))) as HTMLElement;
      setText(span, text);
      span.style.left = `${at[0].toFixed(1)}px`;
      span.style.top = `${at[1].toFixed(1)}px`;
      span.style.fontSize = `${size.toFixed(1)}px`;
      span.style.color = `rgb(${colour.join(' ')})`;
    });
  }
}
