const MS_A_SLICE = 12;

/**
 * Runs a generator, giving the page a turn every few milliseconds. Short work ends before this
 * returns, so that it is never seen half done. Returns a function that cancels it.
 */
export function runInSlices<Result>(
  slices: Generator<unknown, Result, undefined>,
  ondone: (result: Result) => void,
  onerror: (error: unknown) => void,
): () => void {
  // Unlike a timer, a message is not held back for 4 ms, or for a second in a background tab.
  const { port1, port2 } = new MessageChannel();
  const cancel = (): void => port1.close();

  function work(): void {
    const deadline = performance.now() + MS_A_SLICE;
    let slice: IteratorResult<unknown, Result>;
    try {
      do slice = slices.next();
      while (!slice.done && performance.now() < deadline);
    } catch (error) {
      cancel();
      return onerror(error);
    }
    if (!slice.done) return port2.postMessage(undefined);
    cancel();
    ondone(slice.value);
  }

  port1.onmessage = work;
  work();
  return () => {
    port1.onmessage = null;
    cancel();
  };
}
