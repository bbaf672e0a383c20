import { Pause, Play } from 'lucide';
import { keyOf } from '../../picture/legend.ts';
import type { Look } from '../../picture/look.ts';
import type { Colour } from '../../picture/picture.ts';
import { plays } from '../../views/layers.ts';
import { button, element, fill, icon, namedGroup, setText } from '../dom.ts';
import type { Motion } from './motion.ts';

const css = (colour: Colour): string => `rgb(${colour.join(' ')})`;

function swatch(colour: Colour): HTMLElement {
  const line = element('i', { class: 'legend-stroke' });
  line.style.color = css(colour);
  return line;
}

/** What the colours, the strokes and the motion of a view mean. */
export class Legend {
  private readonly title = element('span', { class: 'legend-title' });
  private readonly ends = [element('span'), element('span')];
  private readonly bar = element('span', { class: 'legend-bar' });
  private readonly ramp = element('span', { class: 'row' }, this.ends[0], this.bar, this.ends[1]);
  private readonly key = element('span', { class: 'row' });
  private readonly play: HTMLButtonElement;
  readonly root: HTMLElement;

  constructor(motion: Motion) {
    this.play = button({ class: 'square' }, () =>
      motion.playing.value ? motion.stop() : motion.play(),
    );
    motion.playing.watch((playing) => {
      fill(this.play, icon(playing ? Pause : Play));
      this.play.setAttribute('aria-label', playing ? 'Stop the motion' : 'Play the motion');
    });

    this.root = namedGroup('Legend', 'legend', this.play, this.title, this.ramp, this.key);
  }

  show(look: Look, loadCase: number): void {
    const { title, ramp } = keyOf(look, loadCase);
    setText(this.title, title);
    this.play.hidden = look.view.desk !== undefined || !(look.movement ?? plays(look.view));
    const strokes = Object.entries(look.strokes ?? {});
    this.key.hidden = strokes.length === 0;
    if (this.key.textContent !== strokes.map(([meaning]) => meaning).join(''))
      fill(this.key, ...strokes.flatMap(([meaning, colour]) => [swatch(colour), meaning]));
    this.ramp.hidden = !ramp;
    if (!ramp) return;
    const stops = ramp.colours.filter(
      (_, level) => level % 16 === 0 || level === ramp.colours.length - 1,
    );
    this.bar.style.background = `linear-gradient(to right, ${stops.map(css).join()})`;
    this.ends.forEach((end, k) => setText(end, ramp.ends[k]));
  }
}
