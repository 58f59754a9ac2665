import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const ENTRY = fileURLToPath(new URL('kernel.ts', import.meta.url));
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];

/** The kernel as a WebAssembly binary in base 64. */
export async function compileKernel(): Promise<string> {
  let binary = '';
  const { error, stderr } = await asc.main([ENTRY, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile: (_name, contents) => void (binary = Buffer.from(contents).toString('base64')),
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return binary;
}
