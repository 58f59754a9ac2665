import type { en } from './en/index.ts';

/** Every language has exactly the keys that English has. */
export type Catalogue = typeof en;

export const LANGUAGES = ['en', 'zh', 'ru'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each language's name for itself. */
export const LANGUAGE_NAMES: Record<Language, string> = {
  en: 'English',
  zh: '中文',
  ru: 'Русский',
};
