import { InputError, messageOf } from '../../core/errors.ts';
import { bibliographyOf } from '../../evidence/sources.ts';
import { listedFieldNames, scalarFieldNames } from '../../io/export/field-names.ts';
import { checkOptions, isFlat, needsGrid, type EncodeOptions } from '../../io/export/options.ts';
import { parseNumber } from '../../io/number-text.ts';
import type { Result } from '../../io/result-file.ts';
import { cellShape } from '../../mesh/grid.ts';
import { isDesign } from '../../methods/registry.ts';
import { openDialog } from '../dialog.ts';
import { card, div, element, setText, type Child } from '../dom.ts';
import { faultLine, textField } from '../panel/fields.ts';
import type { App } from '../state/app.ts';
import type { Display } from '../state/display.ts';
import { download } from './download.ts';
import { FIELDS, PICTURES, RECORDS, SHAPES, type Export } from './exports.ts';
import { onFileWorker } from './file-worker.ts';

function parseLevel(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const level = parseNumber(text);
  if (level > 0 && level < 1) return level;
  throw new InputError('The level must lie between 0 and 1. Leave it empty to keep the volume.');
}

/**
 * The density at which the viewport and the files are cut. While it is empty it shows the usual one,
 * which a design that is not cut at all does not have.
 */
function levelField(
  { cut }: Display,
  fault: HTMLElement,
  usual: Promise<number | undefined>,
): { root: HTMLElement; input: HTMLInputElement } {
  const { input, show } = textField('Cut at a density of', fault, (text) => {
    cut.set({ ...cut.value, level: parseLevel(text) });
    show(String(cut.value.level ?? ''));
  });
  show(String(cut.value.level ?? ''));
  Object.assign(input, { placeholder: 'auto', inputMode: 'decimal' });
  input.style.width = '8em';
  const root = element('label', { class: 'row' }, 'Cut at a density of', input);
  usual.then(
    (level) => {
      input.placeholder = `${level}, auto`;
      root.hidden = level === undefined;
    },
    // The export itself says what is wrong.
    () => undefined,
  );
  return { root, input };
}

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
    div('row spread', element('h3', {}, title), setting),
    div('cards formats', ...cards),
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
  const field = element(
    'select',
    { 'aria-label': 'Field' },
    ...names.map((name) => new Option(name)),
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
  const suits = ({ format, options = {} }: Export): boolean =>
    !(display.spatial && isFlat(problem, format, options)) &&
    (isDesign(problem) || !needsGrid(format, options));
  const cardsOf = (choices: Export[]): HTMLElement[] => choices.filter(suits).map(cardOf);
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
    div('dialog-foot', progress, fault),
  );
  dialog.addEventListener('close', () => closing.abort());
}
