import { excerpt } from '../../engine/problem/excerpt.ts';
import { LANGUAGES } from '../../language/catalogue.ts';
import { isSkill, USUAL_SIZE, type SkillId } from '../../lessons/practice/skills.ts';
import { KINDS, MOST_PROBLEMS, SOURCES, type Request } from '../../lessons/worksheets/request.ts';
import { STYLE_IDS } from '../../paper/styles.ts';
import type { Query } from '../shell/hash.ts';
import { wholeNumber } from '../solve/link.ts';

export const SIZES = [2, 3, 4, 5, 6];
export const COUNTS = Array.from({ length: MOST_PROBLEMS }, (_, index) => index + 1);
const USUAL_COUNT = 12;
const USUAL_SKILLS: readonly SkillId[] = ['add-one-carry', 'sub-one-borrow'];
const SEEDS = 1_000_000;

export function freshSeed(): number {
  return Math.floor(Math.random() * SEEDS);
}

/** `dropped` lists the parts of the link that could not be used, as `name=value`. */
export function readRequest(
  query: Query,
  spareSeed: number,
): { request: Request; dropped: string[] } {
  const dropped: string[] = [];
  const drop = (name: string, text: string): number => dropped.push(`${name}=${excerpt(text)}`);
  function choice<Value>(name: string, values: readonly Value[]): Value | undefined {
    const value = values.find((each) => String(each) === query[name]);
    if (value === undefined && query[name] !== undefined) drop(name, query[name]);
    return value;
  }

  choice('lang', LANGUAGES);
  choice('style', STYLE_IDS);
  const skills = query.skills?.split(',').filter(Boolean) ?? USUAL_SKILLS;
  for (const skill of skills) if (!isSkill(skill)) drop('skills', skill);
  const seed = wholeNumber(query.seed ?? '');
  if (seed === undefined && query.seed !== undefined) drop('seed', query.seed);
  const request: Request = {
    kind: choice('kind', KINDS) ?? 'blank',
    from: choice('from', SOURCES) ?? (query.problems ? 'own' : 'skills'),
    skills: skills.filter(isSkill),
    size: choice('size', SIZES) ?? USUAL_SIZE,
    count: choice('count', COUNTS) ?? USUAL_COUNT,
    seed: seed ?? spareSeed,
    problems: query.problems ?? '',
    decimal: choice('decimal', [0, 1]) === 1,
    key: choice('key', [0, 1]) !== 0,
  };
  return { request, dropped };
}

/** Defaults are written out too, so that a link does not depend on them. */
export function writeRequest(request: Request): Query {
  const { kind, from, skills, size, count, seed, problems, decimal, key } = request;
  return {
    kind,
    from,
    skills: skills.join(),
    size: String(size),
    count: String(count),
    seed: String(seed),
    problems: problems || undefined,
    decimal: decimal ? '1' : undefined,
    key: key ? undefined : '0',
  };
}
