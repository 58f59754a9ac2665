import { calculate, ProblemError, renderPaper, trace } from 'longhand';

const quotient: string = calculate('7546/23', { lang: 'en' }).value;
const traced = trace('835*49', { method: 'mul-deferred' });
const products: number = [...traced].filter((event) => event.kind === 'product').length;
const paper: string = renderPaper(traced, { format: 'text' });

let code: string | undefined;
try {
  calculate('5/0');
} catch (error) {
  if (error instanceof ProblemError) code = error.code;
}

export function misuse(): void {
  // @ts-expect-error An answer's text is a string, which shows that the types are not `any`.
  calculate('1+1').text satisfies number;
}

console.log(JSON.stringify({ quotient, products, paper, code }));
