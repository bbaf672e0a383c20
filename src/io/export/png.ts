import { encode } from 'fast-png';
import type { Field } from '../../mesh/field.ts';
import { AXES } from '../../mesh/grid.ts';
import { goalOf, isDesign, tablesOf, type Problem } from '../../methods/registry.ts';
import { fieldsOfView, insetFields, isOnMesh } from '../../views/layers.ts';
import type { Look } from '../../picture/look.ts';
import { lookOf } from '../../picture/painters.ts';
import { DARK, LIGHT } from '../../picture/palette.ts';
import { paintPlate } from '../../picture/plate.ts';
import { asciiJson } from '../json.ts';
import { pack } from '../packing.ts';
import { DESIGN_KEYWORD, PROBLEM_KEYWORD } from '../png-chunks.ts';
import { storedFieldsOf, type Result } from '../result-file.ts';
import { completeFields, fieldOf, rowsFromTop, type Fields } from './fields.ts';
import { viewOf, type EncodeOptions } from './options.ts';

export function lookFor(
  problem: Problem,
  stored: Fields,
  options: EncodeOptions,
  beside?: Look,
): Look {
  const view = viewOf(problem, options);
  const onGrid = !isOnMesh(view) && !tablesOf(problem).design;
  const shown =
    options.field === 'design' && stored.design && onGrid ? { density: stored.design } : stored;
  const fields = completeFields(problem, shown, [
    ...fieldsOfView(view),
    ...insetFields(goalOf(problem)),
  ]);
  const { theme, level, section } = options;
  const cut = { level, section: section && { ...section, axis: AXES.indexOf(section.axis) } };
  return lookOf(problem, fields, view, theme === 'dark' ? DARK : LIGHT, beside, cut);
}

/** Black is solid. Any other field runs from white at its least to black at its most. */
function encodeRaw(result: Result, name = 'density'): Uint8Array {
  const field = fieldOf(result, name);
  const values = rowsFromTop(field).flat();
  const isDensity = name === 'density' || name === 'design';
  const [least, most] = isDensity
    ? [0, 1]
    : [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const data = Uint8Array.from(values, (value) =>
    Math.round((255 * (most - value)) / (most - least || 1)),
  );
  const text: Record<string, string> = isDensity
    ? { [PROBLEM_KEYWORD]: asciiJson(result.problem) }
    : { Comment: `${name}, from ${least} (white) to ${most} (black)` };
  return encode({ width: field.shape[1], height: field.shape[0], data, channels: 1, text });
}

function rounded({ shape, data }: Field<number[]>): Field<number[]> {
  return { shape, data: data.map((value) => Math.round(100 * value) / 100) };
}

export function encodePng(result: Result, options: EncodeOptions): Uint8Array {
  if (options.raw) return encodeRaw(result, options.field);
  const { problem, steered, status } = result;
  const fields = storedFieldsOf(result);
  const repeatable = !steered && (status === 'converged' || status === 'max-iterations');
  return encode({
    ...paintPlate(lookFor(problem, fields, options), options, options.width ?? 1500),
    text: {
      [PROBLEM_KEYWORD]: asciiJson(problem),
      ...(isDesign(problem) && {
        [DESIGN_KEYWORD]: pack({ repeatable, density: rounded(fields.density) }),
      }),
    },
  });
}
