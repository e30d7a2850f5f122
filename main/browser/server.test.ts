import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connectToServer } from '../../app/transport/client.ts';
import { startSession, temporaryFolder } from '../testing.ts';
import { startServer } from './server.ts';

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
};

async function served() {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'window'));
  writeFileSync(join(folder, 'window', 'index.html'), 'page');
  writeFileSync(join(folder, 'private.txt'), 'private');
  const server = await startServer(startSession(folder).session, 0, join(folder, 'window'));
  onTestFinished(() => server.close());
  const { port, search } = new URL(server.address);
  const status = (path: string, headers = {}) =>
    new Promise((resolve, reject) =>
      get({ host: '127.0.0.1', port, path, headers, agent: false }, (response) => resolve(response.resume().statusCode))
        .on('upgrade', (response, socket) => resolve(socket.destroy() && response.statusCode))
        .on('error', reject),
    );
  return { server, port, search, status };
}

test.each([
  ['the page', '/', {}, 200],
  ['the API', '/api', UPGRADE, 101],
])('%s refuses a missing token, a foreign Host and a foreign Origin', async (_, path, headers, accepted) => {
  const { port, search, status } = await served();
  expect(await status(path + search, { ...headers, Origin: `http://127.0.0.1:${port}` })).toBe(accepted);
  expect(await status(path + search, { ...headers, Host: 'localhost:9000' })).toBe(accepted);
  expect(await status(path, headers)).toBe(403);
  expect(await status(`${path}?token=${'x'.repeat(32)}`, headers)).toBe(403);
  expect(await status(path + search, { ...headers, Host: `other.example:${port}` })).toBe(403);
  expect(await status(path + search, { ...headers, Origin: 'http://other.example' })).toBe(403);
  expect(await status(path + search, { ...headers, Origin: 'null' })).toBe(403);
});

test('the API needs the token under the path of the public files too', async () => {
  expect(await (await served()).status('/assets/index.js', UPGRADE)).toBe(403);
});

test('serves nothing outside the window’s folder', async () => {
  const { search, status } = await served();
  expect(await status(`/..%2Fprivate.txt${search}`)).toBe(404);
  expect(await status('/assets/../index.html')).toBe(403);
});

test('the window is told when main is gone', async () => {
  const { server } = await served();
  const { api, subscribe } = connectToServer(server.address);
  expect((await api.startInfo()).host).toBe('browser');
  const event = new Promise(subscribe);
  server.close();
  expect(await event).toMatchObject({ type: 'error' });
  await expect(api.project()).rejects.toThrow('no longer running');
});
