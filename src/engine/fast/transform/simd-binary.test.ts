import { expect, test } from 'vitest';
import { compileKernel } from '../../../../assembly/compile.ts';
import { SIMD_BINARY } from './simd-binary.ts';

test('the committed binary is what assembly/ compiles to', async () => {
  expect(SIMD_BINARY, 'Run `npm run build:kernel`').toBe(await compileKernel());
});

test('the binary fits the 4 KB that older browsers compile at once on a page', () => {
  expect(atob(SIMD_BINARY).length).toBeLessThan(4096);
});
