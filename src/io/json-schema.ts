// The file formats as JSON Schemas, made from the schemas that check the files.
import { z } from 'zod';
import { methods } from '../methods/registry.ts';
import { resultSchema } from './result-file.ts';

/** Editors know draft 7 best. A file is what a schema takes in, with its defaults left out. */
const OPTIONS = { target: 'draft-7', io: 'input' } as const;

const anyProblem = z.union(
  methods.map(({ id, schema }) => {
    const keys = (schema instanceof z.ZodPipe ? schema.in : schema) as z.ZodObject;
    return keys.extend({ $schema: z.string().optional() }).meta({ title: id });
  }),
);

export const JSON_SCHEMAS = {
  problem: () => z.toJSONSchema(anyProblem.meta({ title: 'A topoplay problem' }), OPTIONS),
  result: () =>
    z.toJSONSchema(
      resultSchema.extend({ problem: anyProblem }).meta({ title: 'A topoplay result' }),
      OPTIONS,
    ),
};
