import type { JudgeTask } from '../../engine/judge/tasks.ts';
import type { Catalogue } from '../../language/catalogue.ts';

interface Format {
  readonly shape: keyof Catalogue['answer']['formats'];
  readonly example: string;
}

export const FORMATS: Record<JudgeTask, Format> = {
  add: { shape: 'pairs', example: '3\n478 356\n999 1\n18446744073709551615 1\n' },
  sub: { shape: 'pairs', example: '3\n5003 1847\n25 25\n1 100000000000000000000\n' },
  mul: { shape: 'pairs', example: '3\n835 49\n12345 0\n4294967296 4294967296\n' },
  div: { shape: 'pairs', example: '3\n7546 23\n4218 6\n100000000000000000000 7\n' },
  factorial: { shape: 'singles', example: '0\n8\n13\n21\n100\n' },
  'factorial-sum': { shape: 'singles', example: '3\n10\n50\n' },
  'factorial-digits': { shape: 'counted', example: '3\n10\n20\n10000000\n' },
};
