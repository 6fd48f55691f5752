// Compiles the tableau's kernels from AssemblyScript, and writes them as a module that any bundler can take.
import asc from 'assemblyscript/asc';
import { writeFileSync } from 'node:fs';

const FLAGS =
  '-O3 --runtime stub --importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --enable threads,simd --noAssert --use abort=';

const { error } = await asc.main(
  ['engine/tableau/kernels/index.ts', '--outFile', 'kernels.wasm', ...FLAGS.split(' ')],
  {
    stderr: process.stderr,
    writeFile(_, contents) {
      writeFileSync(
        'engine/tableau/binary.js',
        `export const BINARY = '${Buffer.from(contents).toString('base64')}';\n`,
      );
    },
  },
);
process.exitCode = error ? 1 : 0;
