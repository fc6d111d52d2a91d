import type { Host } from '../../src-core/host';
import { browserHost } from './browser';

declare global {
  interface Window {
    /** Set by the desktop's preload script. */
    kingpostHost?: Host;
  }
}

export const host: Host = window.kingpostHost ?? browserHost;
