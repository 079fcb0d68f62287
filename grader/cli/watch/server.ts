// The live report: one page and its stream of events, for this machine only.
import type { ServerResponse } from 'node:http';
import type { Result } from '../../engine/score/result.ts';
import { renderReport } from '../../report/html/report.ts';
import { type LocalServer, serveLocally } from '../serve.ts';

const DEFAULT_PORT = 7270;

const EVENTS = '/events';

export type LiveServer = LocalServer & { show: (result: Result) => void };

/** Without a `port`, it takes the usual one, so that an open page finds it again, or else any that is free. */
export async function serveLive(port?: number): Promise<LiveServer> {
  const listeners = new Set<ServerResponse>();
  let current: { result: Result; version: string } | undefined;
  let announceFirst = (): void => {};
  const first = new Promise<void>((resolve) => {
    announceFirst = resolve;
  });

  const server = await serveLocally(
    { port: port ?? DEFAULT_PORT, orAny: port === undefined },
    async (path, response) => {
      const send = (status: number, type: string): ServerResponse =>
        response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
      await first;
      const { result, version } = current as NonNullable<typeof current>;
      if (path === '/')
        return void send(200, 'text/html').end(renderReport(result, { live: { events: EVENTS, version } }));
      if (path !== EVENTS) return void send(404, 'text/plain').end('The live report is at /.');
      send(200, 'text/event-stream').write(`retry: 500\ndata: ${version}\n\n`);
      listeners.add(response.on('close', () => listeners.delete(response)));
    },
  );

  return {
    ...server,
    show(result) {
      current = { result, version: crypto.randomUUID() };
      announceFirst();
      for (const listener of listeners) listener.write(`data: ${current.version}\n\n`);
    },
  };
}
