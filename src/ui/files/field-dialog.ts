// A field by itself does not say what it is for, nor which way up it is. The user sees it and says.
import { roundToDigits } from '../../core/numbers.ts';
import { withValue } from '../../core/paths.ts';
import { isTransposed, stretchNote, withShape } from '../../io/import/uses.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape, cellSize } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import { lookOf } from '../../picture/look.ts';
import { stillPicture } from '../../picture/still.ts';
import { openDialog } from '../dialog.ts';
import { card, checkbox, element, setText } from '../dom.ts';
import { MOST_CELLS, resizeDomain, tidy } from '../editor/edits.ts';
import { attempt, faultLine } from '../panel/number-field.ts';
import { plainRenderer } from '../stage/renderer.ts';
import type { App } from '../state/app.ts';
import { toast } from '../toast.ts';

type Values = Field<ArrayLike<number>>;

function rearranged(
  { shape, data }: Values,
  transpose: boolean,
  flip: boolean,
  invert: boolean,
): Field {
  const [rows, columns] = transpose ? shape.toReversed() : shape;
  const values = new Float64Array(data.length).map((_, cell) => {
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    const row = flip ? rows - 1 - y : y;
    const value = data[transpose ? x * rows + row : row * columns + x];
    return invert ? 1 - value : value;
  });
  return { shape: [rows, columns], data: values };
}

/** With about as many cells as before, and of the same size. */
function inProportion(problem: Problem, { shape: [rows, columns] }: Values): Problem {
  const [width, height] = problem.domain.size;
  const scale = Math.sqrt((width * height) / (rows * columns));
  const size = cellSize(problem.domain).map((side, axis) =>
    tidy(side * Math.max(4, Math.round((scale * [columns, rows][axis]) / side))),
  );
  return resizeDomain(problem, [size[0], size[1]]);
}

export function openFieldDialog({ playground, theme }: App, name: string, given: Values): void {
  const present = playground.problem.value;
  const looksTransposed = isTransposed(given, present);
  const [invert, flip, transpose, fit, refine] = [
    checkbox('Swap solid and void', false, preview),
    checkbox('Turn it upside down', false, preview),
    checkbox('Swap rows and columns', looksTransposed, preview),
    checkbox('Give the domain its proportions', true, preview),
    checkbox('Give it a cell for each value', /\.(csv|npy|json|txt)$/i.test(name), preview),
  ];
  const renderer = plainRenderer();
  Object.assign(renderer.canvas, {
    className: 'preview',
    role: 'img',
    ariaLabel: 'The field on the domain',
  });
  const remark = element('p', { class: 'hint' });
  const fault = faultLine();
  let [problem, field] = [present, given];

  function preview(): void {
    field = rearranged(given, transpose.input.checked, flip.input.checked, invert.input.checked);
    const stretched = stretchNote(field, present);
    fit.root.hidden = !stretched;
    problem = stretched && fit.input.checked ? inProportion(present, field) : present;
    const cells = field.shape.toReversed();
    refine.root.hidden =
      field.data.length > MOST_CELLS || cells.join() === problem.domain.cells.join();
    if (!refine.root.hidden && refine.input.checked)
      problem = withValue(problem, ['domain', 'cells'], cells);
    const guess = looksTransposed ? 'It had the grid’s shape the other way round.' : '';
    const size = `${field.shape[1]} × ${field.shape[0]} values, with the present loads and supports.`;
    setText(remark, `${stretched && !fit.input.checked ? stretched : size} ${guess}`);
    const shape = cellShape(problem.domain);
    const density = { shape, data: resample(field, shape) };
    const look = lookOf(problem, { density }, playground.method.views[0], theme.palette.value);
    renderer.draw(stillPicture(look, false), 1);
  }

  function useAsShape(): void {
    const { problem: shaped, share } = withShape(problem, field);
    const volumeFraction = roundToDigits(problem.volumeFraction * share, 2);
    playground.edit({ ...shaped, volumeFraction }, { fresh: true });
    toast(
      `The volume fraction is of the whole box, so it is now ${volumeFraction}: the same share of the shape as before.`,
    );
  }
  const use = (title: string, purpose: string, act: () => void): HTMLElement =>
    card(title, purpose, () => attempt(fault, act) && dialog.close());

  preview();
  const dialog = openDialog(
    `Use ${name}`,
    'medium',
    renderer.canvas,
    remark,
    element(
      'div',
      { class: 'row wrap checks-row' },
      invert.root,
      flip.root,
      transpose.root,
      fit.root,
      refine.root,
    ),
    element(
      'div',
      { class: 'cards formats' },
      use('Show it', 'Analyse it as it is.', () => playground.open(problem, { density: field })),
      use('Continue from it', 'Let the optimizer start from it.', () =>
        playground.open(problem, { start: { design: field, foreign: true } }),
      ),
      use('Use it as the shape', 'Design only within its solid part.', useAsShape),
    ),
    fault,
  );
}
