import { readSettings, writeSettings, type StoredSettings } from './stored-settings.ts';

/** The user's choices. Read them here, and change them with `choose`. */
export const settings: Readonly<StoredSettings> = $state(readSettings());

export function choose(change: StoredSettings): void {
  Object.assign(settings, change);
  writeSettings(change);
}
