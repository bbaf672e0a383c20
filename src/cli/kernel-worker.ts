import { workerData } from 'node:worker_threads';
import { serve, type SharedState } from '../linalg/thread-pool.ts';

serve(workerData as SharedState);
