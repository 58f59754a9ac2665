import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { excerpt } from '../engine/problem/excerpt.ts';
import { badOption } from '../library/options.ts';
import type { Flags } from './arguments.ts';
import { CommandError, systemCode, type Sentences } from './failure.ts';
import { print, type Terminal } from './terminal.ts';

/** The browser keeps progress by address, so the port should be the same every time. */
const USUAL_PORT = 8354;
const LAST_PORT = 65535;
const LOOPBACK = '127.0.0.1';
const APP_FOLDER = fileURLToPath(new URL('../app', import.meta.url));

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw badOption('port', text, `0–${LAST_PORT}`);
}

function appServer(): Server {
  // `dev` looks at the disk on each request, so a rebuild under a running server does no harm.
  const sendFile = sirv(APP_FOLDER, { dev: true, etag: true });
  return createServer((request, response) => {
    // sirv throws on a range that runs backwards, and the app has no use for ranges.
    delete request.headers.range;
    sendFile(request, response);
  });
}

async function listen(server: Server, host: string, chosenPort?: number): Promise<void> {
  const port = chosenPort ?? USUAL_PORT;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = systemCode(error);
    if (code !== 'EADDRINUSE') {
      throw new CommandError((say) => say.cannotListen(`${excerpt(host)}:${port}`, code));
    }
    if (chosenPort !== undefined) throw new CommandError((say) => say.portInUse(port));
    await listen(server, host, 0);
  }
}

function urlOf({ address, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://${LOOPBACK}:${port}/`;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}/`;
}

/** Serves the built app until the process is stopped. */
export async function serve(flags: Flags, terminal: Terminal, say: Sentences): Promise<void> {
  const port = flags.port === undefined ? undefined : readPort(flags.port);
  if (!existsSync(join(APP_FOLDER, 'index.html'))) throw new CommandError(() => say.appNotBuilt);
  const server = appServer();
  await listen(server, flags.host ?? LOOPBACK, port);
  const url = urlOf(server.address() as AddressInfo);
  await print(terminal.stdout, [say.serving(url), say.howToStop]);
  if (flags['no-open']) return;
  // With no browser to open, the printed address is all that is needed.
  await open(flags.lang ? `${url}#/solve?lang=${flags.lang}` : url).catch(() => undefined);
}
