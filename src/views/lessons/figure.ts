import type { Component } from 'svelte';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Style } from '../../paper/styles.ts';

/** What every figure is given. It fills the box that it is put in. */
export interface FigureProps {
  /** Absent when the scene has no problem. */
  trace?: Trace;
  step: number;
  style: Style;
  /** The beat's `cue`. */
  cue?: string;
  /** The plain text of the lesson's passage `label/<id>`. */
  label: (id: string) => string;
}

type Loader = () => Promise<{ default: Component<FigureProps> }>;

const FIGURES = import.meta.glob<Awaited<ReturnType<Loader>>>('./**/figures/*.svelte');

export function figureLoader(name: string): Loader {
  const path = Object.keys(FIGURES).find((each) => each.endsWith(`/${name}.svelte`));
  if (!path) throw new Error(`There is no figure "${name}".`);
  return FIGURES[path];
}
