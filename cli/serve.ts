import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { EXIT, Failure } from './failure.ts';

/** A browser keeps notebooks for each port, so the default is one fixed port and never "the next free one". */
const DEFAULT_PORT = 4790;

/** Cross-origin isolation, without which a page has no SharedArrayBuffer. */
const HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
};

/** Serves the built site on loopback. Only the files that are in it at the start are ever given out. */
export async function serve({ port = DEFAULT_PORT, open: opens }: { port?: number; open: boolean }): Promise<void> {
  if (port > 65535) throw new Failure('A port is a number up to 65535.', EXIT.input);
  const site = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url)), { etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    site(request, response);
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const inUse = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    const reason = inUse
      ? `is in use. If Involute is running there, open http://127.0.0.1:${port}/`
      : 'cannot be opened';
    throw new Failure(`Port ${port} ${reason}. Choose another with --port.`, EXIT.input);
  }
  const address = server.address();
  const url = `http://127.0.0.1:${typeof address === 'object' && address ? address.port : port}/`;
  console.log(`Involute is running at ${url} (Ctrl-C stops it)`);
  // Without a browser, the address above still serves.
  if (opens)
    await open(url).then(
      (browser) => browser.on('error', () => undefined),
      () => undefined,
    );
}
