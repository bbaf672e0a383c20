// A field by itself does not say what it is for, nor which way up it is. The user sees it and says.
import { withValue } from '../../core/paths.ts';
import { describeShape, scaledFraction, withShape } from '../../io/import/shape.ts';
import { isTransposed, requireRoom, stretchNote } from '../../io/import/uses.ts';
import { growthOf, tidy } from '../../io/resize.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape, cellSize, numberOf, placeOf } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import { lookOf } from '../../picture/painters.ts';
import { stillPicture } from '../../picture/still.ts';
import { openDialog } from '../dialog.ts';
import { card, checkbox, div, hintLine, setText } from '../dom.ts';
import { MOST_CELLS, resizeDomain } from '../editor/resize-domain.ts';
import { attempt, faultLine } from '../panel/fields.ts';
import type { App } from '../state/app.ts';
import { toast } from '../toast.ts';
import { plainRenderer } from '../viewport/renderer.ts';

type Values = Field<ArrayLike<number>>;

function rearranged(
  { shape, data }: Values,
  transpose: boolean,
  flip: boolean,
  invert: boolean,
): Field {
  const counts = transpose ? shape : shape.toReversed();
  const values = new Float64Array(data.length).map((_, cell) => {
    const place = placeOf(counts, cell);
    if (flip) place[1] = counts[1] - 1 - place[1];
    const value = data[numberOf(shape.toReversed(), transpose ? place.reverse() : place)];
    return invert ? 1 - value : value;
  });
  return { shape: counts.toReversed(), data: values };
}

/** With about as many cells as before, and of the same size. */
function inProportion(problem: Problem, { shape }: Values): Problem {
  const { size } = problem.domain;
  const counts = shape.toReversed();
  const scale = growthOf(counts, size.slice(0, counts.length));
  const fitted = cellSize(problem.domain).map((side, axis) =>
    axis < counts.length
      ? tidy(side * Math.max(4, Math.round((scale * counts[axis]) / side)))
      : size[axis],
  );
  return resizeDomain(problem, fitted);
}

export function openFieldDialog(
  { playground, theme }: App,
  name: string,
  given: Values,
  note = '',
): void {
  const present = playground.problem.value;
  requireRoom(given, present);
  const looksTransposed = isTransposed(given, present);
  const ticks = [
    checkbox('Swap solid and void', false, preview),
    checkbox('Turn it upside down', false, preview),
    checkbox('Swap rows and columns', looksTransposed, preview),
    checkbox('Give the domain its proportions', true, preview),
    checkbox('Give it a cell for each value', /\.(csv|np[yz]|mat|json|txt)$/i.test(name), preview),
  ];
  const [invert, flip, transpose, fit, refine] = ticks;
  const renderer = plainRenderer();
  Object.assign(renderer.canvas, {
    className: 'preview',
    role: 'img',
    ariaLabel: 'The field on the domain',
  });
  const remark = hintLine();
  const fault = faultLine();
  let [problem, field] = [present, given];

  function preview(): void {
    field = rearranged(given, transpose.input.checked, flip.input.checked, invert.input.checked);
    const stretched = stretchNote(field, present);
    fit.root.hidden = !stretched;
    problem = stretched && fit.input.checked ? inProportion(present, field) : present;
    const cells = problem.domain.cells.map((count, axis) => field.shape.at(-1 - axis) ?? count);
    refine.root.hidden =
      field.data.length > MOST_CELLS || cells.join() === problem.domain.cells.join();
    if (!refine.root.hidden && refine.input.checked)
      problem = withValue(problem, ['domain', 'cells'], cells);
    const guess = looksTransposed ? 'It had the grid’s shape the other way round.' : '';
    const size = `${field.shape.toReversed().join(' × ')} values, with the present loads and supports.`;
    setText(remark, `${stretched && !fit.input.checked ? stretched : size} ${guess} ${note}`);
    const shape = cellShape(problem.domain);
    const density = { shape, data: resample(field, shape) };
    const look = lookOf(problem, { density }, playground.method.views[0], theme.palette.value);
    renderer.draw(stillPicture(look, false), 1);
  }

  function useAsShape(): void {
    const shaped = withShape(problem, field);
    const fraction = scaledFraction(problem, shaped);
    playground.edit({ ...shaped, ...fraction }, { fresh: true });
    dialog.close();
    toast(
      `${describeShape(shaped)} The ${playground.method.channels ? 'fluid' : 'volume'} fraction is of the whole box, so it is now ` +
        `${Object.values(fraction)[0]}: the same share of the shape as before.`,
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
    div('row wrap checks-row', ...ticks.map(({ root }) => root)),
    div(
      'cards formats',
      use('Show it', 'Analyse it as it is.', () => playground.open(problem, { density: field })),
      use('Continue from it', 'Let the optimizer start from it.', () =>
        playground.open(problem, { start: { design: field, warm: true } }),
      ),
      use('Use it as the shape', 'Design only within its solid part.', useAsShape),
    ),
    fault,
  );
}
