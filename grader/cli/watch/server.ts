// The live report: one page and its stream of events, for this machine only.
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UsageError } from '../../engine/errors.ts';
import type { Result } from '../../engine/score/result.ts';
import { renderReport } from '../../report/html/report.ts';

const DEFAULT_PORT = 7270;

const LOOPBACK = '127.0.0.1';
const EVENTS = '/events';

export type LiveServer = { url: string; show: (result: Result) => void; close: () => Promise<void> };

/** Without a `port`, it takes the usual one, so that an open page finds it again, or else any that is free. */
export async function serveLive(port?: number): Promise<LiveServer> {
  const listeners = new Set<ServerResponse>();
  let current: { result: Result; version: string } | undefined;
  let announceFirst = (): void => {};
  const first = new Promise<void>((resolve) => {
    announceFirst = resolve;
  });

  const server = createServer(async (request, response) => {
    const send = (status: number, type: string): ServerResponse =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
    // Any other name means a web page that has pointed its own domain at this machine, to read the student's code.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) {
      return void send(403, 'text/plain').end('The live report answers only to localhost.');
    }
    await first;
    const { result, version } = current as NonNullable<typeof current>;
    const [path] = (request.url ?? '/').split('?');
    if (path === '/')
      return void send(200, 'text/html').end(renderReport(result, { live: { events: EVENTS, version } }));
    if (path !== EVENTS) return void send(404, 'text/plain').end('The live report is at /.');
    send(200, 'text/event-stream').write(`retry: 500\ndata: ${version}\n\n`);
    listeners.add(response.on('close', () => listeners.delete(response)));
  });
  await listen(server, port);

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    show(result) {
      current = { result, version: crypto.randomUUID() };
      announceFirst();
      for (const listener of listeners) listener.write(`data: ${current.version}\n\n`);
    },
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(`Port ${port} cannot be used (${code}). Choose another, or leave --port out.`);
  }
}
