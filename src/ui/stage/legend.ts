import { Pause, Play } from 'lucide';
import { formatNumber } from '../../core/numbers.ts';
import { entriesOf } from '../../picture/items.ts';
import type { Look } from '../../picture/look.ts';
import type { Colour } from '../../picture/picture.ts';
import { COMPRESSION, TENSION } from '../../picture/principal.ts';
import { button, element, fill, icon, setText } from '../dom.ts';
import { unitLabel } from '../wording.ts';
import type { Motion } from './motion.ts';

const css = (colour: Colour): string => `rgb(${colour.join(' ')})`;

function deformationText({ problem, deformation }: Look, loadCase: number): string {
  if (!deformation) return '';
  const cases = [...new Set(entriesOf(problem, 'loads').map((load) => load.case ?? 1))].sort(
    (a, b) => a - b,
  );
  return `${cases.length > 1 ? `Load case ${cases[loadCase]}, drawn` : 'Displacements drawn'} ×\u00a0${formatNumber(deformation.magnification)}`;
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
    const swatch = (colour: Colour): HTMLElement =>
      element('i', { class: 'legend-stroke', style: `color: ${css(colour)}` });
    fill(this.key, swatch(TENSION), 'tension', swatch(COMPRESSION), 'compression');
    this.root = element(
      'div',
      { class: 'legend', role: 'group', 'aria-label': 'Legend' },
      this.play,
      this.title,
      this.ramp,
      this.key,
    );
  }

  show(look: Look, loadCase: number): void {
    const { view, palette, colour, problem } = look;
    const grey = { colours: [palette.paper, palette.material], least: 0, most: 1, clipped: false };
    const scale = colour?.scale ?? (view.grey ? grey : undefined);
    const unit = unitLabel(problem, view.colour?.unit);
    const name = view.colour
      ? view.colour.title + (unit && `,${unit}`)
      : view.grey
        ? 'Density'
        : 'Outline at a density of 0.5';
    setText(this.title, view.displacement ? deformationText(look, loadCase) : name);
    this.play.hidden = !look.deformation;
    this.key.hidden = !look.tensor;
    this.ramp.hidden = !scale;
    if (!scale) return;
    const stops = scale.colours.filter(
      (_, level) => level % 16 === 0 || level === scale.colours.length - 1,
    );
    this.bar.style.background = `linear-gradient(to right, ${stops.map(css).join()})`;
    setText(this.ends[0], formatNumber(scale.least, 3));
    setText(this.ends[1], `${scale.clipped ? '≥ ' : ''}${formatNumber(scale.most, 3)}`);
  }
}
