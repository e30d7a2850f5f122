import { contextBridge, ipcRenderer } from 'electron';
import type { Channel } from '../../app/transport/client.ts';

/** Only bytes cross. The page never sees `ipcRenderer` or an event of it. */
const channel: Channel = {
  send: (bytes) => ipcRenderer.send('api', bytes),
  listen: (receive) => void ipcRenderer.on('api', (_event, bytes: Uint8Array) => receive(bytes)),
};

contextBridge.exposeInMainWorld('bimomentChannel', channel);
