import { LANGUAGES, type Catalogue, type Language } from '../../language/catalogue.ts';
import { STYLE_OF_LANGUAGE } from '../../library/options.ts';
import { STYLE_IDS, STYLES, type Style, type StyleId } from '../../paper/styles.ts';
import { router } from './router.svelte.ts';
import { choose, settings } from './settings.svelte.ts';

const LOADERS: Record<Language, () => Promise<Catalogue>> = {
  en: async () => (await import('../../language/en/index.ts')).en,
  zh: async () => (await import('../../language/zh/index.ts')).zh,
  ru: async () => (await import('../../language/ru/index.ts')).ru,
};

const REGIONS: Record<StyleId, readonly string[]> = {
  us: ['US'],
  uk: ['GB', 'IE'],
  cn: ['CN'],
  ru: ['RU', 'BY', 'KZ'],
  fr: ['FR', 'BE'],
  de: ['DE', 'AT', 'CH'],
};

function browserLanguage(): Language {
  const spoken = navigator.languages.map((tag) => LANGUAGES.find((id) => id === tag.split('-')[0]));
  return spoken.find(Boolean) ?? 'en';
}

function browserStyle(lang: Language): StyleId {
  // Someone who has chosen another language expects that language's paper.
  if (lang !== browserLanguage()) return STYLE_OF_LANGUAGE[lang];
  const tags = navigator.language.toUpperCase().split('-');
  const region = tags[tags.length - 1];
  return STYLE_IDS.find((id) => REGIONS[id].includes(region)) ?? STYLE_OF_LANGUAGE[lang];
}

/** The language and the style: the link's, else the user's choice, else the browser's. */
class Locale {
  /** The language of `words`. It follows `wanted` once that has loaded. */
  lang: Language = $state('en');
  #words: Catalogue | undefined = $state.raw();
  loadFailed = $state(false);

  readonly wanted: Language = $derived(
    LANGUAGES.find((id) => id === router.route.query.lang) ?? settings.lang ?? browserLanguage(),
  );

  readonly style: Style = $derived(
    STYLES[
      STYLE_IDS.find((id) => id === router.route.query.style) ??
        settings.style ??
        browserStyle(this.wanted)
    ],
  );

  get words(): Catalogue {
    if (!this.#words) throw new Error('No language has been loaded yet.');
    return this.#words;
  }

  /** If the wanted language cannot be had, the one in use stays, or English stands in. */
  async load(): Promise<void> {
    const { wanted } = this;
    try {
      const words = await LOADERS[wanted]();
      if (wanted === this.wanted)
        [this.lang, this.#words, this.loadFailed] = [wanted, words, false];
    } catch {
      this.loadFailed = true;
      this.#words ??= await LOADERS.en();
    }
  }

  chooseLanguage(lang: Language): void {
    choose({ lang });
    const { query } = router.route;
    if (query.lang) router.update({ lang });
    // Until the user picks a style, it goes with the language.
    if (query.style && !settings.style) router.update({ style: browserStyle(lang) });
  }

  chooseStyle(style: StyleId): void {
    choose({ style });
    if (router.route.query.style) router.update({ style });
  }
}

export const locale = new Locale();
