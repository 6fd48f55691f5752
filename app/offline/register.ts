import { notify } from '../chrome/notices.ts';
import { settled } from '../storage/autosave.ts';

const RELOADED = 'involute.reloaded';
/** A page that is still not isolated so soon after a reload will not become so by another. */
const RELOAD_PAUSE = 20_000;

let touched = false;
for (const type of ['pointerdown', 'keydown', 'wheel'])
  addEventListener(type, () => (touched = true), { once: true, capture: true });

/** Without a service worker the page still works: online only, and with no memory shared between threads. */
export async function goOffline(): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    let isControlled = serviceWorker.controller !== null;
    // The `involute` command sends the headers itself, and is always at hand.
    if (import.meta.env.DEV || (crossOriginIsolated && !isControlled && location.hostname === '127.0.0.1')) return;
    serviceWorker.addEventListener('controllerchange', () => {
      if (isControlled) notify('A new version of Involute is ready.', { label: 'Reload', run: () => void reload() });
      isControlled = true;
    });
    await serviceWorker.register('sw.js');
    await serviceWorker.ready;
    if (
      crossOriginIsolated ||
      touched ||
      top !== self ||
      Date.now() - Number(sessionStorage.getItem(RELOADED)) < RELOAD_PAUSE
    )
      return;
    sessionStorage.setItem(RELOADED, String(Date.now()));
    await reload();
  } catch {
    return;
  }
}

async function reload(): Promise<void> {
  if (await settled()) location.reload();
}
