import { spawn } from 'node:child_process';
import { once } from 'node:events';

/**
 * Starts the built `involute` on a free loopback port.
 * @type {() => Promise<{ url: string, close: () => void }>}
 */
export async function startServer() {
  const server = spawn(process.execPath, ['dist/node/involute.js', '--port', '0', '--no-open']);
  const announcement = String(await once(server.stdout, 'data'));
  return { url: /http\S+/.exec(announcement)?.[0] ?? '', close: () => server.kill() };
}
