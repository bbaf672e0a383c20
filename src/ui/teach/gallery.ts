import { Plus } from 'lucide';
import { COURSE, examplesOf } from '../../io/course.ts';
import { GUIDES } from '../../io/guides.ts';
import { presetNamed } from '../../io/presets.ts';
import { isSpatial } from '../../mesh/grid.ts';
import type { Chapter } from '../../methods/chapters.ts';
import { methodNamed } from '../../methods/registry.ts';
import { openDialog } from '../dialog.ts';
import { button, card, div, element, icon, type Child } from '../dom.ts';
import { openBlank } from '../panel/domain.ts';
import type { App } from '../state/app.ts';
import { openGuide } from './guide-effects.ts';

const framed = (picture: Child): HTMLElement => div('thumbnail', picture);

const thumbnail = (name: string): HTMLElement =>
  framed(element('img', { src: `thumbnails/${name}.png`, alt: '', loading: 'lazy' }));

function cardGroup(subject: string | undefined, cards: HTMLElement[], kind = ''): HTMLElement {
  const heading = subject && element('h4', {}, subject);
  const row = div(`cards ${kind}`, ...cards);
  return div('stack card-group', heading, row);
}

function section(title: string, introduction: string, groups: HTMLElement[]): HTMLElement {
  const head = element('div', {}, element('h3', {}, title), element('p', {}, introduction));
  return element('section', { class: 'stack chapter' }, head, ...groups);
}

function exampleCard(app: App, name: string): HTMLElement {
  const preset = presetNamed(name);
  const open = (): void => app.playground.open(preset);
  const entry = card(preset.title, preset.description, open, thumbnail(name));
  entry.dataset.words = `${name} ${isSpatial(preset.domain) ? '3D' : '2D'}`;
  return entry;
}

/** A group for each subject, and one for the lessons that begin with its examples. */
function chapterSection(app: App, chapter: Chapter): HTMLElement {
  const names = examplesOf(chapter);
  const subjectOf = (name: string): string => methodNamed(presetNamed(name).method).subject;
  const subjects = [...new Set(names.map(subjectOf))];
  const groups = subjects.map((subject) =>
    cardGroup(
      subjects.length > 1 ? subject : undefined,
      names.filter((name) => subjectOf(name) === subject).map((name) => exampleCard(app, name)),
    ),
  );
  const lessons = Object.entries(GUIDES)
    .filter(([, { preset }]) => names.includes(preset))
    .map(([name, { title, question }]) => card(title, question, () => openGuide(app, name)));
  if (lessons.length > 0) groups.push(cardGroup('Short lessons', lessons, 'lessons'));
  return section(chapter.title, chapter.introduction, groups);
}

function blankSection(app: App): HTMLElement {
  const blank = (title: string, text: string, preset: string): HTMLElement =>
    card(title, text, () => openBlank(app, presetNamed(preset)), framed(icon(Plus)));
  return section('Your own', 'Begin with nothing.', [
    cardGroup(undefined, [
      blank('Blank domain', 'Place your own supports and loads.', 'cantilever'),
      blank('Blank box', 'The same in 3D. Open an STL model to design within it.', 'cantilever-3d'),
    ]),
  ]);
}

/** Hides the cards that lack a word, and whatever that leaves empty. */
function showMatches(sections: HTMLElement[], words: string[]): void {
  const within = (parent: Element, selector: string): HTMLElement[] => [
    ...parent.querySelectorAll<HTMLElement>(selector),
  ];
  for (const each of sections) {
    const groups = within(each, '.card-group');
    for (const row of groups) {
      const headings = [...within(each, 'h3'), ...within(row, 'h4')];
      const cards = within(row, '.card');
      for (const entry of cards) {
        const texts = [entry, ...headings].map(({ textContent }) => textContent);
        const text = [entry.dataset.words, ...texts].join(' ').toLowerCase();
        entry.hidden = !words.every((word) => text.includes(word));
      }
      row.hidden = cards.every(({ hidden }) => hidden);
    }
    each.hidden = groups.every(({ hidden }) => hidden);
  }
}

/** Every preset and guided lesson, chapter by chapter. */
export function openGallery(app: App): void {
  const sections = [...COURSE.map((chapter) => chapterSection(app, chapter)), blankSection(app)];
  const covers = sections.map((each, k) =>
    button(
      { class: 'cover' },
      () => each.scrollIntoView(),
      k < COURSE.length ? thumbnail(COURSE[k].cover) : framed(icon(Plus)),
      COURSE.at(k)?.title ?? 'Your own',
    ),
  );
  const contents = element('nav', { class: 'covers', 'aria-label': 'Chapters' }, ...covers);
  const search = element('input', {
    class: 'value search',
    type: 'search',
    placeholder: 'Search',
    'aria-label': 'Search the examples',
  });
  const nothing = element(
    'p',
    { class: 'hint', hidden: true },
    'Nothing matches. Try fewer words.',
  );
  search.addEventListener('input', () => {
    showMatches(sections, search.value.toLowerCase().split(/\s+/));
    contents.hidden = search.value.trim() !== '';
    nothing.hidden = !sections.every(({ hidden }) => hidden);
  });
  const dialog = openDialog('Examples', 'wide tall', search, contents, ...sections, nothing);
  // The gallery is gone before a card acts, which may move the focus.
  const leave = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('.card')) dialog.close();
  };
  dialog.addEventListener('click', leave, { capture: true });
}
