// Messages name values by their paths, which suits files and commands. The page names its controls instead.
import type { Path } from '../core/errors.ts';
import { parsePath, valueAt } from '../core/paths.ts';
import { AXES } from '../mesh/grid.ts';
import { methodNamed, type Problem } from '../methods/registry.ts';
import { controlsOf, type Control } from '../problem/controls.ts';
import { nameOf } from '../problem/selection.ts';
import { itemsOf, type Item } from '../methods/items.ts';

const REGION_FIELDS = {
  'at.point': 'At',
  'at.box.0': 'From',
  'at.box.1': 'To',
  'at.circle.center': 'Centre',
  'at.circle.radius': 'Radius',
};

/** The numbers of an item: the label of each in its form, by its path within the item. */
export function fieldsOfItem({ style }: Item): Record<string, string> {
  return { ...REGION_FIELDS, ...style.fields };
}

export const SIDES = ['Width', 'Height', 'Depth'];

/** A word that may be a path, perhaps in quotes, and perhaps with the value that it should be set to. */
const CANDIDATE = /(?<![\w.])("?)([a-z]\w*(?:\.\w+)*)\1(?: to ([a-z-]+)\b)?/g;

const quoted = (label: string): string => `“${label}”`;

const isWithin = (path: Path, outer: Path): boolean => outer.every((key, k) => path[k] === key);

function itemFieldName(path: Path, problem: Problem): string | undefined {
  const item = itemsOf(problem).find((each) => isWithin(path, each.path));
  if (!item) return undefined;
  const inner = path.slice(item.path.length);
  const name = nameOf(item.path);
  const fields = fieldsOfItem(item);
  const field = Object.keys(fields).find((key) => isWithin(inner, parsePath(key)));
  const of = `of ${name.toLowerCase()}`;
  if (!field) return inner.includes('formula') ? `the formula ${of}` : name.toLowerCase();
  const axis = inner.at(parsePath(field).length);
  return `${quoted(fields[field] + (typeof axis === 'number' ? ` ${AXES[axis]}` : ''))} ${of}`;
}

/** A control's label, an item's field, or the words of a key that holds several controls or items. */
function nameOnPage(path: Path, problem: Problem, controls: Control[]): string | undefined {
  const control = controls.find((each) => isWithin(path, each.path));
  const ofItem = itemFieldName(path, problem);
  if (control) return quoted(control.label);
  if (isWithin(path, ['domain', 'size'])) return quoted(SIDES[Number(path[2])] ?? 'Domain');
  if (ofItem) return ofItem;
  if (isWithin(path, ['limits', 'displacement'])) return 'the list of deflection limits';
  if (path.join() === 'phases') return 'the materials';
  return undefined;
}

/**
 * The message with each path replaced by its name on the page. A plain word counts as a path only where
 * it begins a line in lower case, as in a schema's messages. A key that has no control keeps its path,
 * by which it can be set in the address or in a file.
 */
export function inPageWords(message: string, problem: Problem): string {
  const controls = controlsOf(methodNamed(problem.method).schema);
  const optionsOf = (path: Path): Partial<Record<string, string>> => {
    const control = controls.find((each) => each.path.join() === path.join());
    return control?.choices?.(problem) ?? control?.options ?? {};
  };

  function reword(line: string): string {
    const subject = optionsOf(parsePath(/^[\w.]{0,60}/.exec(line)?.[0] ?? ''));
    return line.replace(
      CANDIDATE,
      (all: string, quote: string, word: string, value: string | undefined, at: number) => {
        const rest = value ? ` to ${value}` : '';
        const option = quote && Object.hasOwn(subject, word) && subject[word];
        if (option) return quoted(option) + rest;
        if ((at > 0 && !quote && !/[.A-Z]/.test(word)) || word.length > 60) return all;
        const path = parsePath(word);
        const name = nameOnPage(path, problem, controls);
        if (!name) {
          const isKey = at > 0 && valueAt(problem, path) !== undefined;
          return isKey ? `the problem file’s ${word}${rest}` : all;
        }
        const chosen = value && optionsOf(path)[value];
        const named = at === 0 ? name[0].toUpperCase() + name.slice(1) : name;
        return named + (chosen ? ` to ${quoted(chosen)}` : rest);
      },
    );
  }
  return message.split('\n').map(reword).join('\n');
}
