import { hashOf, parseHash, type Query, type Route } from './hash.ts';

/** Safari refuses more than 100 history changes in 10 seconds, and fast play would make more. */
const LEAST_MS_BETWEEN_WRITES = 150;
const MS_AFTER_REFUSAL = 1000;

class Router {
  /** What the page shows. The address bar follows it within a moment. */
  route: Route = $state.raw(parseHash(location.hash));
  /** Counts the links that have been followed, as opposed to the page's own updates. */
  visits = $state(0);
  #burst = 0;
  #burstStart = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    addEventListener('hashchange', () => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.route = parseHash(location.hash);
      this.visits++;
    });
  }

  /** Changes some of the query, without adding to the browser's history. */
  update(change: Query): void {
    this.route = { path: this.route.path, query: { ...this.route.query, ...change } };
    if (performance.now() - this.#burstStart > 10_000)
      [this.#burst, this.#burstStart] = [0, performance.now()];
    if (++this.#burst <= 25) this.#write();
    else this.#timer ??= setTimeout(() => this.#write(), LEAST_MS_BETWEEN_WRITES);
  }

  /** Records where the page has gone, so that the browser's Back button undoes it. */
  push(path: readonly string[], query: Query = {}): void {
    this.#write();
    history.pushState(null, '', hashOf(path, query));
    this.route = { path, query };
  }

  #write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { path, query } = this.route;
    try {
      history.replaceState(null, '', hashOf(path.length > 0 ? path : ['solve'], query));
    } catch {
      // Older Safari counts over 30 seconds, and throws. The address catches up once it relents.
      this.#timer = setTimeout(() => this.#write(), MS_AFTER_REFUSAL);
    }
  }
}

export const router = new Router();
