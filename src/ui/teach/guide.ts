import { X } from 'lucide';
import { guideAfter, GUIDES, type GuidePlace } from '../../io/guides.ts';
import { button, div, element, iconButton, setText } from '../dom.ts';
import type { App } from '../state/app.ts';
import { currentPlace, followExhibits, followUndo, goToStep, openGuide } from './guide-effects.ts';

function closingWords(name: string): string {
  const next = guideAfter(name);
  return next
    ? `That is the end of this lesson. The next is “${GUIDES[next].title}”. ${GUIDES[next].question}`
    : 'That is the end of the last lesson. Browse all has many more examples to play with.';
}

/** The open guided lesson, a step at a time. Every control stays live meanwhile. */
export function guideCard(app: App): HTMLElement {
  const { display } = app;
  const [title, text, count] = [
    element('h2'),
    element('p', { 'aria-live': 'polite' }),
    element('span', { class: 'hint' }),
  ];
  const back = button({}, () => move(-1), 'Back');
  const next = button({ class: 'primary' }, () => move(1));
  const root = element(
    'section',
    { class: 'guide', 'aria-label': 'Guided lesson' },
    div('row spread', title, iconButton('Close the lesson', X, close)),
    text,
    div('row spread', count, div('row', back, next)),
  );

  /** The focus would be lost with the card, so it goes to the first control. */
  function close(): void {
    display.guide.set(undefined);
    const sliders =
      root.parentElement?.querySelectorAll<HTMLElement>('.control [type=range]') ?? [];
    [...sliders].find((slider) => slider.offsetParent)?.focus();
  }

  function move(by: number): void {
    const place = currentPlace(app);
    if (!place) return;
    const { name } = place;
    const index = place.index + by;
    if (index <= GUIDES[name].steps.length) goToStep(app, { name, index });
    else {
      const following = guideAfter(name);
      if (!following) return close();
      openGuide(app, following);
    }
    if (back.disabled) next.focus();
  }

  function show({ name, index }: GuidePlace): void {
    const { steps } = GUIDES[name];
    const finished = index === steps.length;
    setText(title, GUIDES[name].title);
    setText(text, finished ? closingWords(name) : steps[index].text);
    setText(count, finished ? 'Finished' : `Step ${index + 1} of ${steps.length}`);
    if (finished) setText(next, guideAfter(name) ? 'Next lesson' : 'Close');
    else setText(next, index + 1 < steps.length ? 'Next' : 'Finish');
    back.disabled = index === 0;
  }

  followExhibits(app);
  followUndo(app);
  display.guide.watch(() => {
    const place = currentPlace(app);
    const opens = root.hidden;
    root.hidden = !place;
    if (!place) return;
    show(place);
    if (opens) root.scrollIntoView({ block: 'nearest' });
  });
  return root;
}
