// Inlined, since a page opened from a file may not load a worker from another file.
import InlineWorker from './worker.ts?worker&inline';

export function spawn(): Worker {
  return new InlineWorker();
}
