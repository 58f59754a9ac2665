import { METHOD_IDS, type MethodId } from '../engine/methods/ids.ts';
import type { TraceSettings } from '../engine/plan/plan.ts';
import { ProblemError } from '../engine/problem/error.ts';
import { excerpt } from '../engine/problem/excerpt.ts';
import { DEFAULT_PLACES, LIMITS } from '../engine/problem/limits.ts';
import { LANGUAGES, type Language } from '../language/catalogue.ts';
import { STYLE_IDS, STYLES, type Style, type StyleId } from '../paper/styles.ts';

export interface Options {
  /** By default, the style's school method. */
  readonly method?: MethodId;
  /** 2 to 36, or a power of ten up to 10^9. By default 10, or that of a `0b`, `0o` or `0x` prefix. */
  readonly base?: number;
  /** By default, the usual style of the language. */
  readonly style?: StyleId;
  readonly lang?: Language;
  /** Divide on past the decimal mark. A decimal operand implies it. */
  readonly decimal?: boolean;
  /** The most places of a quotient, 100 by default. */
  readonly places?: number;
}

export interface Settings extends TraceSettings {
  readonly style: Style;
  readonly lang: Language;
}

export const BASES: readonly number[] = [
  ...Array.from({ length: 35 }, (_, index) => index + 2),
  ...Array.from({ length: 8 }, (_, index) => 10 ** (index + 2)),
];

export const STYLE_OF_LANGUAGE: Record<Language, StyleId> = { en: 'us', zh: 'cn', ru: 'ru' };

export function badOption(option: string, value: unknown, allowed: string): ProblemError {
  return new ProblemError({ reason: 'bad-option', option, value: excerpt(String(value)), allowed });
}

export function checkChoice<Value>(
  option: string,
  value: Value | undefined,
  choices: readonly Value[],
  allowed = choices.join(', '),
): void {
  if (value !== undefined && !choices.includes(value)) throw badOption(option, value, allowed);
}

/** Checks options that may have come from anywhere, and fills in the defaults. */
export function settingsOf(options: Options): Settings {
  const { method, base, lang = 'en', decimal = false, places = DEFAULT_PLACES } = options;
  checkChoice('lang', lang, LANGUAGES);
  checkChoice('style', options.style, STYLE_IDS);
  checkChoice('method', method, METHOD_IDS);
  checkChoice('base', base, BASES, '2–36, 100, 1000 … 10^9');
  checkChoice('decimal', decimal, [true, false]);
  if (!Number.isInteger(places) || places < 0)
    throw badOption('places', places, `0–${LIMITS.places}`);
  if (places > LIMITS.places)
    throw new ProblemError({ reason: 'too-many-places', limit: LIMITS.places });
  const style = STYLES[options.style ?? STYLE_OF_LANGUAGE[lang]];
  return { method, base, lang, decimal, places, style, habits: style.habits };
}
