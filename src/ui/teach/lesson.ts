import { ArrowRight } from 'lucide';
import { withChanges } from '../../core/paths.ts';
import { bibliographyOf, citationOf, type Source } from '../../evidence/sources.ts';
import { exampleAfter } from '../../io/course.ts';
import { presetNamed, presetNameOf } from '../../io/presets.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Lesson, Suggestion } from '../../views/presentation.ts';
import { isOffered } from '../../views/suggestions.ts';
import { openDialog } from '../dialog.ts';
import { button, div, element, icon, setText } from '../dom.ts';
import { attempt, faultLine, type Part } from '../panel/fields.ts';
import { textOffer } from '../share/offers.ts';
import type { App } from '../state/app.ts';
import { createFold } from '../widgets.ts';

/** A part that is made once the method's lesson has arrived. */
export function fromLesson({ playground }: App, make: (lesson: Lesson<Problem>) => Part): Part {
  const root = div('hint');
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
  function follow({ changes }: Suggestion<Problem>): void {
    const problem = playground.problem.value;
    attempt(fault, () => playground.edit(withChanges(problem, changes(problem)), { fresh: true }));
  }
  const tries = lesson.tries.map((each) =>
    button({ class: 'link' }, () => follow(each), each.text),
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
      div('links', ...tries),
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

function sourceLine(source: Source): HTMLElement {
  const { doi } = source;
  const link = { href: `https://doi.org/${doi}`, target: '_blank', rel: 'noreferrer' };
  return element('li', {}, citationOf(source), doi && ' ', doi && element('a', link, `doi:${doi}`));
}

export function equationsFold(lesson: Lesson<Problem>): Part {
  const formulas = lesson.equations.map(({ tex }) => div('formula', tex));
  const { root } = createFold(
    'Equations and sources',
    div(
      'stack theory',
      ...lesson.equations.flatMap(({ words }, k) => [element('p', {}, words), formulas[k]]),
      element('h3', {}, 'Limits and departures'),
      element('ul', {}, ...lesson.departures.map((departure) => element('li', {}, departure))),
      element('h3', {}, 'Sources'),
      element('ul', {}, ...lesson.sources.map(sourceLine)),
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
