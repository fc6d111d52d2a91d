import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { HostEvent } from '../../src-core/host';
import { createBridge, EVENT_CHANNEL, REQUEST_CHANNEL } from './bridge';

const host = createBridge({
  invoke: (name, argument) => ipcRenderer.invoke(REQUEST_CHANNEL, name, argument),
  pathOf: (file) => webUtils.getPathForFile(file as File),
  listen(listener) {
    // Electron's own event would hand the page the whole of ipcRenderer.
    const relay = (_: unknown, event: HostEvent): void => listener(event);
    ipcRenderer.on(EVENT_CHANNEL, relay);
    return () => void ipcRenderer.off(EVENT_CHANNEL, relay);
  },
});

contextBridge.exposeInMainWorld('kingpostHost', host);
