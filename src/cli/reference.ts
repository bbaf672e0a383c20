// Commands that print something to keep.
import { InputError } from '../core/errors.ts';
import { bibliographyOf } from '../evidence/sources.ts';
import { JSON_SCHEMAS } from '../io/json-schema.ts';
import { presets } from '../io/presets.ts';
import { methodNamed, methods } from '../methods/registry.ts';

export function list({ json }: { json?: boolean }): void {
  const entries = Object.entries(presets).map(([name, { method, title, description, domain }]) => ({
    name,
    method,
    title,
    description,
    cells: domain.cells,
  }));
  if (json) return console.log(JSON.stringify(entries, null, 2));

  const width = Math.max(...entries.map(({ name }) => name.length));
  entries.forEach(({ name, method, title, cells }, index) => {
    if (method !== entries[index - 1]?.method) console.log(method);
    console.log(`  ${name.padEnd(width)}  ${cells.join('x').padEnd(9)} ${title}`);
  });
}

export async function cite(id: string | undefined): Promise<void> {
  const chosen = id === undefined ? methods : [methodNamed(id)];
  const loaded = await Promise.all(chosen.map((method) => method.loadLesson()));
  process.stdout.write(bibliographyOf(loaded.flatMap(({ lesson }) => lesson.sources)));
}

export function schema(kind = 'problem'): void {
  if (kind !== 'problem' && kind !== 'result')
    throw new InputError(`There is no schema "${kind}". Ask for problem or result.`);
  console.log(JSON.stringify(JSON_SCHEMAS[kind](), null, 2));
}
