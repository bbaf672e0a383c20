// Any file that topoplay reads, told by what is in it.
import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { valueAt } from '../../core/paths.ts';
import type { Field } from '../../mesh/field.ts';
import { isDesign, optimizes, type Problem } from '../../methods/registry.ts';
import { unitField } from '../../problem/values.ts';
import { kindOf } from '../file-kind.ts';
import { looksLikeJson, parseJson, withoutFence } from '../json.ts';
import { validate } from '../messages.ts';
import { unpack } from '../packing.ts';
import { chunksOf, DESIGN_KEYWORD, PROBLEM_KEYWORD, textIn } from '../png-chunks.ts';
import { parseProblem } from '../problem-file.ts';
import { isResult, parseResult, type Result } from '../result-file.ts';
import { decodeText } from '../text.ts';
import { parseCsv } from './csv.ts';
import { asDensities, requireFieldSize } from './densities.ts';
import { arraysOfMat } from './mat.ts';
import { densityAmong } from './named-arrays.ts';
import { arraysOfNpz, parseNpy } from './npy.ts';
import { parsePng } from './png.ts';
import { parseStl, type Model } from './stl.ts';

export interface Contents {
  problem?: Problem;
  result?: Result;
  /** The design of a result or a picture, or a field that came by itself, which may be a flat vector. */
  field?: Field<ArrayLike<number>>;
  model?: Model;
  /** Whether a fresh run of the problem ends in that design. */
  repeatable?: boolean;
  /** What had to be guessed. */
  note?: string;
}

const storedDesign = z.object({ repeatable: z.boolean(), density: unitField });

function contentsOfPng(bytes: Uint8Array): Contents {
  const chunks = chunksOf(bytes);
  const [written, packed] = [textIn(chunks, PROBLEM_KEYWORD), textIn(chunks, DESIGN_KEYWORD)];
  const problem = written === undefined ? undefined : parseProblem(written);
  if (problem && !isDesign(problem)) return { problem };
  // The pixels of a view, with its margins and arrows, are no field. It carries its design along.
  if (packed === undefined) return { problem, field: parsePng(bytes, chunks) };
  const { repeatable, density } = validate(storedDesign, unpack(packed, 'picture'), 'The design');
  return { problem, field: density, repeatable };
}

function fieldOfList(list: ArrayLike<unknown>): Field {
  const values = Array.from(list);
  if (!values.every((value) => typeof value === 'number')) {
    throw new InputError(
      'A list of lists does not say which way up it is. Save the field as CSV, or as { "shape": [ny, nx], "data": [...] } from the origin.',
    );
  }
  requireFieldSize(values.length);
  return asDensities(
    { shape: [values.length], data: Float64Array.from(values) },
    (index) => `place ${index + 1}`,
  );
}

function contentsOfObject(file: unknown): Contents {
  if (Array.isArray(file) || ArrayBuffer.isView(file)) return { field: fieldOfList(file as []) };
  if (valueAt(file, ['shape'])) return { field: validate(unitField, file, 'The field') };
  if (!isResult(file)) return { problem: parseProblem(file) };
  const result = parseResult(file);
  const { problem, fields } = result;
  return {
    problem,
    result,
    field: optimizes(problem) ? (fields.design ?? fields.density) : undefined,
  };
}

function contentsOfText(written: string, guessed?: string): Contents {
  const text = withoutFence(written);
  if (!looksLikeJson(text)) return { field: parseCsv(text) };
  const note =
    guessed &&
    `The file does not name its encoding, and was read as ${guessed}. If its words look wrong, save it as UTF-8.`;
  return { ...contentsOfObject(parseJson(text)), note };
}

/** Of a file's bytes or text, or an object. Throws an `InputError` for anything that it cannot use. */
export function readContents(source: unknown): Contents {
  if (typeof source === 'string') return contentsOfText(source.replace(/^\uFEFF/, ''));
  if (!(source instanceof Uint8Array)) return contentsOfObject(source);
  switch (kindOf(source)) {
    case 'png':
      return contentsOfPng(source);
    case 'stl':
      return { model: parseStl(source) };
    case 'npy':
      return { field: parseNpy(source) };
    case 'npz':
      return densityAmong(arraysOfNpz(source));
    case 'mat':
      return densityAmong(arraysOfMat(source));
    case 'text': {
      const { text, guessed } = decodeText(source);
      return contentsOfText(text, guessed);
    }
  }
}
