/**
 * Stores the whole app for use offline. A new release waits until every tab of the old one has
 * closed, so nothing reloads in the middle of a lesson.
 */
export async function storeForOffline(): Promise<void> {
  if (import.meta.env.MODE !== 'production' || window !== window.top) return;
  try {
    await navigator.serviceWorker.register('sw.js');
  } catch {
    // Plain HTTP and some private windows have no service workers. The app still works online.
  }
}
