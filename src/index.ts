export { encode } from './io/export/encode.ts';
export type { Format } from './io/export/formats.ts';
export type { EncodeOptions } from './io/export/options.ts';
export { presets } from './io/presets.ts';
export { parseProblem } from './io/problem-file.ts';
export type { Result } from './io/result-file.ts';
export type { Problem, ProblemInput } from './methods/registry.ts';
export { optimize, type OptimizeOptions, type Progress } from './run/optimize.ts';
