import { spawnSync } from 'node:child_process';

/** Runs the built command. */
export function involute(words, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/node/involute.js', ...words.split(' ')], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export const report = (options, input) => JSON.parse(involute(`basis - --json ${options}`.trim(), input).stdout);
