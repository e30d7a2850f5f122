import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { serve } from '../calls.ts';
import { MAX_FILE_BYTES } from '../files.ts';
import { rendererFile } from '../rendererFiles.ts';
import type { Session } from '../session.ts';

export interface RunningServer {
  /** The page's address, token included. */
  address: string;
  close(): void;
}

/** Any port passes, since an SSH tunnel may change it. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

/** The window's own code, which alone needs no token. */
const PUBLIC_FILE = /^\/assets\/[\w-][\w.-]*$/;

/** Why a request is refused, if it is. */
function refusal(request: IncomingMessage, token: string, isPublic: boolean): string | undefined {
  const {
    headers: { host = '', origin },
    url = '',
  } = request;
  if (!LOOPBACK_HOST.test(host)) return 'Bimoment answers only under the name of this computer: 127.0.0.1.';
  if (origin !== undefined && origin !== `http://${host}`) return 'Bimoment does not answer pages of other sites.';
  if (isPublic) return undefined;
  const given = Buffer.from(new URLSearchParams(url.split('?')[1]).get('token') ?? '');
  const isRight = given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  return isRight ? undefined : 'The token is missing or wrong. Open the whole address that Bimoment printed.';
}

function join(session: Session, socket: WebSocket): void {
  const client = serve(session, (bytes) => socket.send(bytes));
  socket.on('message', (bytes: Buffer) => void client.receive(bytes));
  socket.on('error', () => socket.terminate());
  socket.on('close', client.leave);
}

/** Serves the window and the API on the loopback interface. Port 0 takes a free one. */
export async function startServer(session: Session, port: number, rendererFolder?: string): Promise<RunningServer> {
  const token = randomBytes(24).toString('base64url');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FILE_BYTES });

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const reason = refusal(request, token, PUBLIC_FILE.test(request.url ?? ''));
    const file = reason ? undefined : await rendererFile(request.url?.split('?')[0] ?? '', rendererFolder);
    if (file) response.writeHead(200, file.headers).end(file.body);
    else response.writeHead(reason ? 403 : 404, { 'Content-Type': 'text/plain' }).end(reason ?? 'Not found.');
  }

  const server = createServer((request, response) => void respond(request, response));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (refusal(request, token, false)) socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, (webSocket) => join(session, webSocket));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close() {
      for (const socket of sockets.clients) socket.close();
      server.close().closeAllConnections();
    },
  };
}
