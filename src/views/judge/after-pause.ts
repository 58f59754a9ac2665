/** Long enough to finish typing a number. */
const PAUSE_MS = 300;

/** For an effect: starts work once typing has paused. Returns what calls it off. */
export function afterPause(start: () => void, stop: () => void): () => void {
  const timer = setTimeout(start, PAUSE_MS);
  return () => {
    clearTimeout(timer);
    stop();
  };
}
