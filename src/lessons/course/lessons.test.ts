import { describe, expect, test } from 'vitest';
import { answerCases } from '../../engine/judge/answer.ts';
import { readJudgeInput } from '../../engine/judge/read.ts';
import { PROGRAMMING_LANGUAGES } from '../../engine/listings/languages.ts';
import { LANGUAGES } from '../../language/catalogue.ts';
import { en } from '../../language/en/index.ts';
import { narrate } from '../../language/narration/narrate.ts';
import { STYLES } from '../../paper/styles.ts';
import { Random } from '../practice/random.ts';
import { evaluate, withValues } from './arithmetic.ts';
import { LESSONS, loadLesson } from './lessons.ts';
import { markdown } from './markdown.ts';
import { filled, PLACEHOLDER, sourceOf } from './prose.ts';
import { answerTo, passagesOf, respond } from './questions.ts';
import { stopsOf } from './stops.ts';

const FIGURES = Object.keys(import.meta.glob('../../views/lessons/**/figures/*.svelte'));
const CODE = /```[^]*?```|`[^`]*`|\]\([^)]*\)|^\d+\. /gm;
const MOST_STEPS_READ = 60;
const PROGRAMMING_WORDS =
  /\b(limb|array|index|variable|loop|integer|algorithm)s?\b|数组|变量|массив/i;

// Six audiences cover every style and every programming language.
const codeLanguages = Object.keys(PROGRAMMING_LANGUAGES);
const AUDIENCES = Object.values(STYLES).map((style, index) => ({
  style,
  codeLanguage: codeLanguages[index % codeLanguages.length],
}));

const numbersIn = (text) => text.match(/\d+/g) ?? [];

/** The numbers that the engine itself says about a scene, and the digits of its problem. */
function numbersOnStage({ trace, scene, to, then }, style) {
  if (!trace) return [];
  const near = (step) => trace.length <= MOST_STEPS_READ || step === to || step === then;
  const steps = Array.from({ length: trace.length + 1 }, (_, step) => step).filter(near);
  const said = steps.flatMap((step) => Object.values(narrate(trace, step, style, en)));
  return [...numbersIn([...said, scene.problem, trace.answer.text].join(' ')), ...scene.problem];
}

test('lessons have different ids and numbers', () => {
  expect(LESSONS.length).toBeGreaterThan(0);
  expect(new Set(LESSONS.map(({ id }) => id)).size).toBe(LESSONS.length);
  expect(new Set(LESSONS.map(({ number }) => number)).size).toBe(LESSONS.length);
});

describe.each(LESSONS)('$id', async (entry) => {
  const versions = await Promise.all(LANGUAGES.map((lang) => loadLesson(entry, lang)));
  const { script } = versions[0];
  const beats = script.sections.flatMap((section) => section.beats);
  let known;
  const runs = () =>
    (known ??= AUDIENCES.map((audience) => ({ audience, stops: stopsOf(script, audience) })));

  test('points at steps that exist, and has every section, for every audience', () => {
    for (const { stops } of runs()) {
      const sections = new Set(stops.map(({ section }) => section));
      expect([...sections]).toEqual(script.sections.map(({ id }) => id));
    }
    expect(new Set(beats.map(({ id }) => id)).size).toBe(beats.length);
  });

  test('asks for a prediction and for a reason, and hands over the work', () => {
    const kinds = beats.map(({ kind }) => kind);
    const handOver = entry.course === 'paper' ? 'turn' : 'task';
    expect(kinds).toEqual(expect.arrayContaining(['ask', 'choose', handOver]));
  });

  test('names figures that exist', () => {
    for (const figure of beats.flatMap(({ scene }) => scene?.figure ?? [])) {
      expect(FIGURES.filter((path) => path.endsWith(`/${figure}.svelte`))).toHaveLength(1);
    }
  });

  test('accepts each right answer, recognises each trap, and can answer its own tasks', () => {
    for (const { beat, trace } of runs()[0].stops) {
      if (beat.kind === 'choose') expect(beat.options).toContain(beat.right);
      if (beat.kind === 'task') {
        const input = readJudgeInput(beat.task, beat.input(new Random(1)));
        expect([...answerCases(input)].length).toBeGreaterThan(0);
      }
      if (beat.kind !== 'ask') continue;
      const question = { beat, trace, values: script.values };
      const reply = ({ text }) => respond(question, text, STYLES.us, en);
      expect(reply(answerTo(question))).toEqual({ kind: 'right' });
      for (const [name, wrong] of Object.entries(beat.traps ?? {})) {
        expect(reply(evaluate(withValues(wrong, script.values))).id).toBe(`${beat.id}/${name}`);
      }
    }
  });

  describe.each(LANGUAGES)('in %s', (lang) => {
    const lesson = versions[LANGUAGES.indexOf(lang)];
    const { prose } = lesson;
    const labels = [...versions[0].prose.passages.keys()].filter((id) => id.startsWith('label/'));

    test('has exactly the sections and passages of the script', () => {
      expect(lesson.lang).toBe(lang);
      expect(prose.summary).not.toBe('');
      expect([...prose.sections.keys()]).toEqual(script.sections.map(({ id }) => id));
      const wanted = [...beats.flatMap(passagesOf), ...labels];
      expect([...prose.passages.keys()].sort()).toEqual(wanted.sort());
    });

    test('quotes only true equations, and numbers that the engine vouches for', () => {
      const given = [0, 1, 10, ...(script.given ?? []), ...Object.values(script.values ?? {})];
      const faults = new Set();
      for (const { audience, stops } of runs()) {
        for (const id of labels) filled(sourceOf(prose, id, audience), script, audience);
        for (const stop of stops) {
          const sources = passagesOf(stop.beat).map((id) => sourceOf(prose, id, audience));
          const text = sources.join('\n\n');
          expect(filled(text, script, audience).replace(CODE, '')).not.toMatch(/\{\{|\}\}/);
          // Next to Chinese punctuation, Markdown can fail to see the end of bold text.
          const html = markdown.render(filled(text, script, audience));
          expect(html.replace(/<code[^]*?<\/code>/g, '')).not.toContain('**');
          if (entry.course === 'paper') expect(text).not.toMatch(PROGRAMMING_WORDS);
          const quoted = filled(text.match(PLACEHOLDER)?.join(' ') ?? '', script, audience);
          const vouched = new Set(numbersIn([quoted, ...given].join(' ')));
          const bare = numbersIn(text.replace(PLACEHOLDER, ' ').replace(CODE, ' '));
          const doubtful = bare.filter((number) => !vouched.has(number));
          const onStage = doubtful.length > 0 ? numbersOnStage(stop, audience.style) : [];
          for (const number of doubtful) {
            if (!onStage.includes(number)) faults.add(`${stop.beat.id}: ${number}`);
          }
        }
      }
      expect([...faults]).toEqual([]);
    });
  });
});
