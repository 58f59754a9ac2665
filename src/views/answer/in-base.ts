import { answerOf, type Answer } from '../../engine/answer.ts';
import { isPacked } from '../../engine/limbs/convert.ts';
import type { Trace } from '../../engine/trace/trace.ts';

/** The answer in the working base, if that writes it differently from base ten. */
export function answerInBase({ answer, base, problem }: Trace): Answer | undefined {
  if (base === 10 || isPacked(base) || problem.operation === 'factorial-digits') return undefined;
  const written = (text: string): string => BigInt(text).toString(base).toUpperCase();
  return answerOf(written(answer.value), answer.remainder && written(answer.remainder));
}
