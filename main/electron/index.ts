/** The Electron host. Whatever can live behind the API lives in `Session`. */
import { app, dialog, Menu, protocol, type BrowserWindow } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serve } from '../calls.ts';
import { explain } from '../files.ts';
import { dataFolder } from '../installation.ts';
import { Session } from '../session.ts';
import { chooseFile, openFromOutside } from './dialogs.ts';
import { menuTemplate } from './menu.ts';
import { createWindow, PAGE, SCHEME } from './window.ts';

/** Unpackaged, the first argument that is no switch is the application's folder. */
function fileArgument(): string | undefined {
  const path = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))[app.isPackaged ? 0 : 1];
  return path && resolve(path);
}

function connect({ webContents }: BrowserWindow, session: Session): void {
  const client = serve(session, (bytes) => void (webContents.isDestroyed() || webContents.send('api', bytes)));
  webContents.ipc.on('api', ({ senderFrame }, bytes: Uint8Array) => {
    if (senderFrame?.parent === null && senderFrame.url.startsWith(PAGE)) void client.receive(bytes);
  });
}

/** The page asks about unsaved edits. If it cannot, the window closes and they are offered back at the next start. */
function guardClosing(window: BrowserWindow, session: Session): void {
  let isResponsive = true;
  window.on('unresponsive', () => (isResponsive = false));
  window.on('responsive', () => (isResponsive = true));
  window.on('close', (event) => {
    if (!session.state.status.unsaved || !isResponsive || window.webContents.isCrashed()) return;
    event.preventDefault();
    session.emit({ type: 'command', id: 'file.quit' });
  });
  window.webContents.on('will-prevent-unload', (event) => event.preventDefault());
  window.on('closed', () => {
    session.close('keep');
    app.quit();
  });
}

async function start(): Promise<void> {
  const profile = join(dataFolder(), 'electron');
  mkdirSync(profile, { recursive: true, mode: 0o700 });
  app.setPath('userData', profile);
  let firstFile = fileArgument();
  if (!app.requestSingleInstanceLock({ file: firstFile ?? '' })) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);

  // macOS may hand over a file before the application is ready.
  let show = (file?: string): void => void (firstFile = file || firstFile);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => show((data as { file?: string } | null)?.file));

  await app.whenReady();
  const window = createWindow();
  const session = new Session({
    kind: 'electron',
    dataFolder: dataFolder(),
    chooseFile: (request) => chooseFile(window, request),
    quit: () => window.destroy(),
  });
  show = (file) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    if (file) void openFromOutside(window, session, file);
  };
  connect(window, session);
  guardClosing(window, session);
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate((id) => session.emit({ type: 'command', id }))));
  // Main holds the project, so a page that crashed loses nothing by loading again.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (['crashed', 'oom', 'killed'].includes(reason) && !window.isDestroyed()) window.reload();
  });
  if (firstFile) await openFromOutside(window, session, firstFile);
  session.warmUp();
  await window.loadURL(PAGE);
}

// Not awaited: Electron becomes ready only once this module has finished loading.
start().catch((error: unknown) => {
  dialog.showErrorBox('Bimoment cannot start', explain(error));
  app.exit(1);
});
