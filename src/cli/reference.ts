// Commands that print something to keep.
import { InputError } from '../core/errors.ts';
import { JSON_SCHEMAS } from '../io/json-schema.ts';
import { methodNamed, methods } from '../methods/registry.ts';
import { bibliographyOf } from '../evidence/sources.ts';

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
