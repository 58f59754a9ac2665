import * as v from 'valibot';
import { LANGUAGES } from '../../language/catalogue.ts';
import { STYLE_IDS } from '../../paper/styles.ts';

export const SETTINGS_KEY = 'longhand.settings';
const VERSION = 1;

export const THEMES = ['auto', 'light', 'dark'] as const;
export const SPEEDS = [0.5, 1, 2, 4, 16, 64] as const;
export const CODE_LANGUAGES = ['python', 'cpp', 'javascript', 'pascal'] as const;
export type CodeLanguage = (typeof CODE_LANGUAGES)[number];

/** A field that is missing or unreadable is unset, and does not spoil the others. */
function field<Value>(schema: v.GenericSchema<Value>): v.GenericSchema<unknown, Value | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const Schema = v.object({
  lang: field(v.picklist(LANGUAGES)),
  style: field(v.picklist(STYLE_IDS)),
  theme: field(v.picklist(THEMES)),
  speed: field(v.picklist(SPEEDS)),
  codeLanguage: field(v.picklist(CODE_LANGUAGES)),
  memoryOpen: field(v.boolean()),
  codeOpen: field(v.boolean()),
  highestFirst: field(v.boolean()),
});

/** Only what the user has chosen is set. */
export type StoredSettings = Partial<v.InferOutput<typeof Schema>>;

function readRecord(): Record<string, unknown> {
  try {
    return v.parse(v.looseObject({}), JSON.parse(localStorage.getItem(SETTINGS_KEY) ?? '{}'));
  } catch {
    return {};
  }
}

export function readSettings(): StoredSettings {
  return v.parse(Schema, readRecord());
}

/** Merges into what is stored now, so that another tab's choices and unknown fields survive. */
export function writeSettings(change: StoredSettings): void {
  const stored = readRecord();
  if (typeof stored.version === 'number' && stored.version > VERSION) return;
  try {
    localStorage.setItem(SETTINGS_KEY, JSON.stringify({ ...stored, ...change, version: VERSION }));
  } catch {
    // Storage is blocked or full: the choice lasts until the page closes.
  }
}
