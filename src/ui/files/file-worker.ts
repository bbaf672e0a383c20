// Loaded on demand: the worker holds every reader and writer.
import type { Remote } from 'comlink';
import type { FileService } from '../../../workers/files.ts';
import FileWorker from '../../../workers/files.ts?worker&inline';
import { hire, oneJob } from '../state/workers.ts';

export function onFileWorker<Value>(
  job: (service: Remote<FileService>) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  return oneJob(hire<FileService>(new FileWorker()), job, signal);
}
