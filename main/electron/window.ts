import { BrowserWindow, nativeTheme, protocol } from 'electron';
import { join } from 'node:path';
import { ROOT } from '../installation.ts';
import { rendererFile } from '../rendererFiles.ts';

export const SCHEME = 'bimoment';
export const PAGE = `${SCHEME}://app/`;

const CLIPBOARD_PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

async function respond({ url }: Request): Promise<Response> {
  const file = url.startsWith(PAGE) ? await rendererFile(new URL(url).pathname) : undefined;
  return file ? new Response(file.body, { headers: file.headers }) : new Response(undefined, { status: 404 });
}

/** The one window: sandboxed, isolated, and unable to leave the application's own page. */
export function createWindow(): BrowserWindow {
  protocol.handle(SCHEME, respond);
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1000,
    minHeight: 600,
    title: 'Bimoment',
    icon: join(ROOT, 'resources', 'icons', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191d' : '#ffffff',
    webPreferences: {
      preload: join(ROOT, 'out', 'node', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      // Chromium's PDF viewer, for the report's preview.
      plugins: true,
    },
  });
  const { webContents } = window;
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionCheckHandler((_, permission) => CLIPBOARD_PERMISSIONS.includes(permission));
  webContents.session.setPermissionRequestHandler((_, permission, answer) =>
    answer(CLIPBOARD_PERMISSIONS.includes(permission)),
  );
  return window;
}
