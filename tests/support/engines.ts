// Tests call what lies behind the doors that load an engine.
import { loadEngine, methods } from '../../src/methods/registry.ts';

await Promise.all(methods.map(({ id }) => loadEngine(id)));
