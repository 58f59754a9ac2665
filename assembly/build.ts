import { writeFileSync } from 'node:fs';
import { compileKernel } from './compile.ts';

writeFileSync(
  new URL('../src/engine/fast/transform/simd-binary.ts', import.meta.url),
  `// Generated from assembly/kernel.ts by \`npm run build:kernel\`.
export const SIMD_BINARY: string =
  '${await compileKernel()}';
`,
);
