import { InputError, messageOf } from '../../core/errors.ts';
import { listedFieldNames, scalarFieldNames } from '../../io/export/field-names.ts';
import { checkOptions, isFlat, needsGrid, type EncodeOptions } from '../../io/export/options.ts';
import { parseNumber } from '../../io/number-text.ts';
import type { Result } from '../../io/result-file.ts';
import { cellShape, isSpatial } from '../../mesh/grid.ts';

import { isDesign } from '../../methods/registry.ts';
import { bibliographyOf } from '../../evidence/sources.ts';
import { openDialog } from '../dialog.ts';
import { card, element, setText, type Child } from '../dom.ts';
import { faultLine } from '../panel/number-field.ts';
import { createSelect } from '../panel/select.ts';
import type { App } from '../state/app.ts';
import { onFileWorker } from './file-worker.ts';
import { download } from './download.ts';
import { FIELDS, PICTURES, RECORDS, SHAPES, type Export } from './exports.ts';
import { levelField, parseLevel } from './level-field.ts';

/** Says what is saved, where that is in doubt. */
function caveat({ playground, display, challenge }: App): string | undefined {
  if (challenge.active) return 'This saves your drawing.';
  if (display.replayed.value)
    return 'This saves the latest design, and not the one being replayed.';
  if (playground.engine.snapshot.value?.fault)
    return 'This saves the last design that could be solved. Problem saves the problem as it is now.';
  return display.mirrored.value
    ? 'Pictures and shapes show the mirrored whole, as the stage does.'
    : undefined;
}

async function currentResult({ playground, challenge }: App): Promise<Result> {
  const [problem, data] = [playground.problem.value, challenge.drawing.value];
  const result = data
    ? await onFileWorker(({ evaluate }) =>
        evaluate(problem, { density: { shape: cellShape(problem.domain), data } }),
      )
    : await playground.engine.latestResult();
  if (result) return result;
  throw new InputError(
    'There is no design yet. Wait for the first, or mend the problem on the stage.',
  );
}

function cardGroup(title: string, setting: Child, cards: HTMLElement[]): HTMLElement {
  return element(
    'section',
    { class: 'stack' },
    element('div', { class: 'row spread' }, element('h3', {}, title), setting),
    element('div', { class: 'cards formats' }, ...cards),
  );
}

export function openExport(app: App): void {
  const { playground, display, theme, challenge } = app;
  const problem = playground.problem.value;
  const fault = faultLine();
  const progress = element('p', { class: 'hint', 'aria-live': 'polite' });
  const width = element('input', {
    class: 'value',
    placeholder: 'auto',
    size: 5,
    inputmode: 'numeric',
  });
  const names = [...scalarFieldNames(problem), ...listedFieldNames(problem)];
  const field = createSelect(
    'Field',
    Object.fromEntries(names.map((name) => [name, name])),
    names[0],
    () => undefined,
  );
  const closing = new AbortController();
  const usualLevel = currentResult(app).then((result) =>
    onFileWorker(({ level }) => level(result), closing.signal),
  );
  const cutAt = levelField(display, fault, usualLevel);

  async function save(choice: Export): Promise<void> {
    const { name, format, suffix = '' } = choice;

    const options: EncodeOptions = {
      ...display.encodeOptions,
      theme: theme.dark ? 'dark' : 'light',

      ...(PICTURES.includes(choice) && width.value.trim() && { width: parseNumber(width.value) }),
      ...(FIELDS.includes(choice) && { field: field.value }),
      ...choice.options,
    };
    if (cutAt.input.hasAttribute('aria-invalid')) parseLevel(cutAt.input.value);
    checkOptions(problem, format, options);
    setText(progress, `Making the ${name} file… Closing this stops it.`);
    const result = await currentResult(app);
    if (format === 'gif')
      options.frames = challenge.active
        ? []
        : await playground.engine.consult((archive) => archive.film());
    if (options.frames?.length === 0)
      throw new InputError(
        'A GIF shows a run, and this design was not made here. Press Run again first.',
      );
    const bytes = await onFileWorker(
      ({ encode }) => encode(result, format, options),
      closing.signal,
    );
    if (closing.signal.aborted) return;
    const subject = options.field && options.field !== 'density' ? `-${options.field}` : '';
    download(result.problem.title, `${subject}${suffix}.${format}`, bytes);
    dialog.close();
  }
  const cardOf = (choice: Export): HTMLElement =>
    card(choice.name, choice.purpose, () => {
      setText(fault, '');
      save(choice).catch((error) => {
        setText(progress, '');
        setText(fault, messageOf(error));
      });
    });
  const cardsOf = (choices: Export[]): HTMLElement[] =>
    choices
      .filter(
        ({ format, options = {} }) =>
          !isSpatial(problem.domain) || !isFlat(problem, format, options),
      )
      .filter(({ format, options = {} }) => isDesign(problem) || !needsGrid(format, options))
      .map(cardOf);
  const saveText = (ending: string, text: string): void => {
    download(problem.title, ending, text);
    dialog.close();
  };

  const note = caveat(app);
  const dialog = openDialog(
    'Export',
    'medium',
    note && element('p', {}, note),
    cardGroup(
      'Pictures',
      element('label', { class: 'row' }, 'Width in pixels', width),
      cardsOf(PICTURES),
    ),
    cardGroup('Records', undefined, [
      ...cardsOf(RECORDS),
      card('Problem', 'The set-up alone, to edit or to run from a script.', () =>
        saveText('-problem.json', `${JSON.stringify(problem, null, 2)}\n`),
      ),
      card(
        'BibTeX',
        'The sources of the method, to cite.',
        () =>
          void playground.method.loadLesson().then(
            ({ lesson }) => saveText('.bib', bibliographyOf(lesson.sources)),
            (error) => setText(fault, messageOf(error)),
          ),
      ),
    ]),
    cardGroup('One field', element('label', { class: 'row' }, 'Field', field), cardsOf(FIELDS)),
    cardGroup('Shapes', cutAt.root, cardsOf(SHAPES)),
    element('div', { class: 'dialog-foot' }, progress, fault),
  );
  dialog.addEventListener('close', () => closing.abort());
}
