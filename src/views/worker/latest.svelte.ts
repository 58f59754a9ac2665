import type { Watch } from './client.ts';

export type JobState<Result> =
  | { readonly kind: 'idle' | 'cancelled' }
  | { readonly kind: 'running'; readonly fraction?: number }
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'done'; readonly result: Result };

/** Follows the job that was started last. Whatever an earlier one still says is ignored. */
export class Latest<Result> {
  state: JobState<Result> = $state.raw({ kind: 'idle' });
  #controller: AbortController | undefined;

  get result(): Result | undefined {
    return this.state.kind === 'done' ? this.state.result : undefined;
  }

  start(job: (watch: Watch) => Promise<Result>, ondone?: (result: Result) => void): void {
    this.#end({ kind: 'running' });
    const { signal } = (this.#controller = new AbortController());
    const onprogress = (fraction: number): void => {
      if (!signal.aborted) this.state = { kind: 'running', fraction };
    };
    job({ signal, onprogress }).then(
      (result) => {
        if (signal.aborted) return;
        this.#end({ kind: 'done', result });
        ondone?.(result);
      },
      (error: unknown) => {
        const message = error instanceof Error ? error.message : String(error);
        if (!signal.aborted) this.#end({ kind: 'failed', message });
      },
    );
  }

  readonly cancel = (): void => this.#end({ kind: 'cancelled' });
  readonly reset = (): void => this.#end({ kind: 'idle' });

  #end(state: JobState<Result>): void {
    this.#controller?.abort();
    this.state = state;
  }
}
