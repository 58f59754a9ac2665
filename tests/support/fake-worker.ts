import { expose } from 'comlink';
import { jobsFor } from '../../src/views/worker/jobs.ts';

/** Every worker that has been spawned, oldest first. */
export const workers = [];

/** Runs the real jobs in this thread. A held worker hears nothing until it is released. */
export const control = { held: false };

/** Unlike a real worker it can still answer after `terminate`, as a message under way would. */
export function spawn() {
  const [page, inside] = [new EventTarget(), new EventTarget()];
  const send = (target, data) =>
    setTimeout(() => target.dispatchEvent(new MessageEvent('message', { data })));
  const waiting = [];
  const worker = Object.assign(page, {
    terminated: false,
    terminate: () => (worker.terminated = true),
    postMessage: (data) => (control.held ? waiting.push(data) : send(inside, data)),
    async release() {
      waiting.forEach((data) => send(inside, data));
      await new Promise((resolve) =>
        inside.addEventListener('answered', () => setTimeout(resolve)),
      );
    },
  });
  function postMessage(data) {
    send(page, data);
    inside.dispatchEvent(new Event('answered'));
  }
  expose(
    jobsFor((progress) => send(page, { progress })),
    Object.assign(inside, { postMessage }),
  );
  workers.push(worker);
  return worker;
}
