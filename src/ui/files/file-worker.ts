// Loaded on demand: the worker holds every reader and writer.
import type { Remote } from 'comlink';
import type { FileService } from '../../../workers/files.ts';
import FileWorker from '../../../workers/files.ts?worker&inline';
import { wrapWorker, oneJob } from '../state/workers.ts';

export function onFileWorker<Value>(
  job: (service: Remote<FileService>) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  return oneJob(wrapWorker<FileService>(new FileWorker()), job, signal);
}
