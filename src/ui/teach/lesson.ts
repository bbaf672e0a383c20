import { ArrowRight } from 'lucide';
import { withChanges } from '../../core/paths.ts';
import { exampleAfter } from '../../io/course.ts';
import { presetNamed, presetNameOf } from '../../io/presets.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Lesson } from '../../views/presentation.ts';
import { bibliographyOf, citationOf, type Source } from '../../evidence/sources.ts';
import { isOffered } from '../../views/suggestions.ts';
import { openDialog } from '../dialog.ts';
import { button, element, icon, setText } from '../dom.ts';
import type { Part } from '../panel/control.ts';
import { createFold } from '../panel/fold.ts';
import { attempt, faultLine } from '../panel/number-field.ts';
import { textOffer } from '../share/offers.ts';
import type { App } from '../state/app.ts';

/** A part that is made once the method's lesson has arrived. */
export function fromLesson({ playground }: App, make: (lesson: Lesson<Problem>) => Part): Part {
  const root = element('div', { class: 'hint' });
  let part: Part | undefined;
  playground.method.loadLesson().then(
    ({ lesson }) => {
      part = make(lesson);
      // Another method may have been opened meanwhile.
      if (!root.isConnected) return;
      root.replaceWith(part.root);
      part.show(playground.problem.value);
    },
    () =>
      setText(root, 'The lesson could not be loaded. Check the connection, and reload the page.'),
  );
  return { root, show: (problem) => part?.show(problem) };
}

export function lessonSection({ playground }: App, lesson: Lesson<Problem>): Part {
  const text = element('p');
  const fault = faultLine();
  // These run afresh: what they teach shows in how a design forms.
  const tries = lesson.tries.map((suggestion) =>
    button(
      { class: 'link' },
      () =>
        attempt(fault, () =>
          playground.edit(
            withChanges(playground.problem.value, suggestion.changes(playground.problem.value)),
            { fresh: true },
          ),
        ),
      suggestion.text,
    ),
  );
  const openNext = (): void =>
    playground.open(presetNamed(exampleAfter(presetNameOf(playground.scene.value))));
  return {
    root: element(
      'section',
      { class: 'lesson' },
      element('h2', {}, 'What you are seeing'),
      text,
      element('h2', {}, 'Try this'),
      element('div', { class: 'links' }, ...tries),
      fault,
      button({ class: 'next' }, openNext, 'Next example', icon(ArrowRight)),
    ),
    show(problem) {
      setText(text, [problem.description, lesson.summary].filter(Boolean).join(' '));
      lesson.tries.forEach((each, k) => (tries[k].hidden = !isOffered(each, problem)));
    },
  };
}

function showBibtex(sources: Source[]): void {
  const text = textOffer('BibTeX', 'The method’s own source comes first.', 14);
  text.show(bibliographyOf(sources));
  openDialog('Cite', 'medium', text.root);
}

export function equationsFold(lesson: Lesson<Problem>): Part {
  const formulas = lesson.equations.map(({ tex }) => element('div', { class: 'formula' }, tex));
  const sources = lesson.sources.map((source) =>
    element(
      'li',
      {},
      citationOf(source),
      source.doi && ' ',
      source.doi &&
        element(
          'a',
          { href: `https://doi.org/${source.doi}`, target: '_blank', rel: 'noreferrer' },
          `doi:${source.doi}`,
        ),
    ),
  );
  const { root } = createFold(
    'Equations and sources',
    '',
    element(
      'div',
      { class: 'stack theory' },
      ...lesson.equations.flatMap(({ words }, k) => [element('p', {}, words), formulas[k]]),
      element('h3', {}, 'Limits and departures'),
      element('ul', {}, ...lesson.departures.map((departure) => element('li', {}, departure))),
      element('h3', {}, 'Sources'),
      element('ul', {}, ...sources),
      button({ class: 'link' }, () => showBibtex(lesson.sources), 'Cite with BibTeX'),
    ),
  );
  async function typeset(): Promise<void> {
    const { renderFormula } = await import('./formula.ts');
    lesson.equations.forEach(({ tex }, k) => renderFormula(tex, formulas[k]));
  }
  root.addEventListener('toggle', () => void typeset(), { once: true });
  return { root, show: () => undefined };
}
