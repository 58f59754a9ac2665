import { describe, expect, it } from 'vitest';
import { deskOf, frameOf, Learner } from '../../../tests/support/turns.ts';
import { plainText } from '../../language/spans.ts';
import { activeColumn } from '../../paper/emphasis.ts';
import { STYLE_IDS } from '../../paper/styles.ts';
import { frameAsText } from '../../paper/text.ts';
import { firstBlankStep } from './help.ts';
import { hintOf } from './task.ts';
import { readTyped } from './typing.ts';

const learner = (...problem: Parameters<typeof deskOf>) => new Learner(deskOf(...problem));
const promptOf = ({ task }: Learner) => plainText(task!.question.prompt);
const paperOf = ({ task }: Learner) => frameAsText(task!.scene.sheet, frameOf(task!));

describe('adding', () => {
  it('takes the whole total, then the digit that stays, then the carry', () => {
    expect(learner('478+356').play('14', '4', '1', '13', '3', '1', '8').task).toBeUndefined();
  });

  it('takes the digit that stays straight away, without telling the carry', () => {
    const pupil = learner('478+356');
    expect(pupil.reply('4')).toMatchObject({ kind: 'right', say: 'Yes, 4 stays here.' });
    expect(pupil.play('1', '3', '1', '08').task).toBeUndefined();
  });

  it('takes the last total whole', () => {
    expect(learner('95+52').play('7', '14').task).toBeUndefined();
  });

  it('names a forgotten carry, and stays where it is', () => {
    const pupil = learner('478+356').play('4', '1');
    expect(pupil.reply('12')).toMatchObject({ kind: 'wrong', ids: ['carry-dropped'] });
    expect(pupil.reply('7')).toMatchObject({ kind: 'wrong', ids: [] });
    expect(pupil.reply('13').kind).toBe('right');
  });

  it('hints at where to look, then what to ask, and only then tells', () => {
    const task = learner('478+356').play('4', '1').task!;
    expect(frameOf(task).sources).toEqual([]);
    expect(frameOf(task, '', true).sources).toHaveLength(3);
    expect(plainText(hintOf(task, 2))).toBe('Ask yourself: 1 + 7 + 5 = ?');
    expect(plainText(hintOf(task, 3))).toMatch(/ Write 13\.$/);
  });
});

describe('subtracting', () => {
  it('does not tell whether a column needs a borrow', () => {
    const [needs, doesNot] = ['52-17', '58-17'].map((text) => learner(text).task!.question);
    for (const field of ['prompt', 'choices'] as const)
      expect(needs[field]).toEqual(doesNot[field]);
    expect(learner('58-17').reply(-1).kind).toBe('wrong');
  });

  it('regroups across zeros one hop at a time', () => {
    const pupil = learner('503-147');
    expect(pupil.reply('4').ids).toContain('smaller-from-larger');
    expect(pupil.reply('6').kind).toBe('nudge');
    expect(pupil.reply(-1).kind).toBe('nudge');
    expect(pupil.play(-2).reply('5').ids).toEqual(['borrow-no-decrement']);
    expect(pupil.play('4').reply('9').kind).toBe('nudge');
    expect(pupil.play('10', -1, '9', '13', '6', '5', '3').task).toBeUndefined();
  });

  it.each(['1', '12'])('takes %s for the small British 1 before a 2', (typed) => {
    expect(learner('52-17', 'uk').play(-1, '4', typed, '5', '3').task).toBeUndefined();
  });

  it('does not tell someone who has just borrowed to borrow', () => {
    expect(learner('52-17', 'cn').reply('0').ids).toEqual(['zero-instead-of-borrow']);
    expect(learner('52-17', 'cn').play(-1).reply('0')).toMatchObject({ kind: 'wrong', ids: [] });
  });

  it('puts a dot on a zero instead of jumping over it', () => {
    const pupil = learner('503-147', 'cn');
    expect(pupil.reply(-2).ids).toEqual(['borrow-across-zero']);
    expect(pupil.play(-1, '6', -2, '5', '3').task).toBeUndefined();
  });
});

describe('multiplying', () => {
  it('asks where the second row starts', () => {
    const pupil = learner('12*34').play('8', '4');
    expect(pupil.reply(0).ids).toEqual(['row-not-shifted']);
    expect(pupil.play(-1, '6', '3', '8', '10', '0', '1', '4').task).toBeUndefined();
  });

  it('asks for a product’s cell without lighting it, and for the cell’s new value', () => {
    const pupil = learner('835*49', 'us', { method: 'mul-deferred' }).play(
      0,
      '45',
      -1,
      '27',
      -2,
      '72',
    );
    expect(activeColumn(pupil.task!.scene.sheet, frameOf(pupil.task!))).toBeUndefined();
    expect(pupil.reply(0).kind).toBe('wrong');
    expect(pupil.play(-1, '20').reply('20').say).toMatch(/27 that was there/);
    expect(pupil.reply('47').kind).toBe('right');
  });
});

describe('dividing', () => {
  it('skips the method’s wrong guess when the right digit comes at once', () => {
    const pupil = learner('4500/501').play('8');
    expect(paperOf(pupil)).not.toMatch(/4509|4008/);
    expect(pupil.play('4008', '492').task).toBeUndefined();
  });

  it('multiplies out a guess that is too big, and does not hold a fair estimate against it', () => {
    const pupil = learner('4500/501');
    expect(pupil.reply('9')).toMatchObject({ kind: 'trying', ids: undefined });
    expect(paperOf(pupil.play('4509'))).toContain('4509');
    expect(promptOf(pupil)).toMatch(/4509 is more than 4500/);
    expect(paperOf(pupil.play('8'))).not.toContain('4509');
  });

  it('subtracts for a guess that is too small, until too much is seen to be left', () => {
    const pupil = learner('4500/501');
    expect(pupil.reply('7').ids).toEqual(['remainder-too-big']);
    expect(paperOf(pupil.play('3507', '993'))).toMatch(/3507[^]*993/);
    expect(promptOf(pupil)).toMatch(/501 still fits into 993/);
    expect(pupil.play('8', '4008', '492').task).toBeUndefined();
  });

  it('asks for a zero of the quotient like any other digit', () => {
    const pupil = learner('4218/6').play('7', '42', '0', '1');
    expect(promptOf(pupil)).toBe('How many times does 6 fit into 1?');
    expect(pupil.reply('3').ids).toEqual(['inner-zero-omitted']);
    expect(pupil.play('18', '0', '8', '3', '18', '0').task).toBeUndefined();
  });

  it.each(STYLE_IDS)('multiplies out a guess where a zero belongs, in the %s style', (style) => {
    const pupil = learner('4218/6', style).play('7', '42', '0', '1');
    const before = paperOf(pupil);
    expect(pupil.reply('9').kind).toBe('trying');
    expect(paperOf(pupil)).toMatch(/7 ?9/);
    expect(paperOf(pupil.play('54'))).toMatch(/1\b.*\n *54/);
    expect(promptOf(pupil)).toMatch(/54 is more than 1, so 9 is too big/);
    expect(before).not.toContain('54');
    expect(paperOf(pupil.play('0'))).not.toContain('54');
  });

  it('answers in words where the paper has no row left to try a guess in', () => {
    const pupil = learner('425/6', 'cn').play('7', '42', '0', '5');
    expect(pupil.reply('1')).toMatchObject({
      kind: 'wrong',
      say: expect.stringMatching(/6 is more than 5/),
    });
  });

  it('does not draw the rule of a zero’s row before asking', () => {
    const { task } = learner('4218/6').play('7', '42', '0', '1');
    const rules = frameOf(task!).marks.filter(({ kind }) => kind === 'rule');
    expect(rules.map(({ step }) => step)).not.toContain(task!.scene.step);
  });

  it('plays out a guess of 0 like any other that is too small', () => {
    const pupil = learner('42/6').play('0', '0', '42');
    expect(promptOf(pupil)).toMatch(/6 still fits into 42, so 0 is too small/);
    expect(pupil.play('7', '42', '0').task).toBeUndefined();
  });

  it('leaves the row under a repeated subtraction empty', () => {
    const pupil = learner('50/23', 'us', { method: 'div-subtract' }).play(true, '27');
    expect(paperOf(pupil).match(/27/g)).toHaveLength(1);
  });

  it('does not show whether the divisor fits before asking', () => {
    const pupil = learner('50/23', 'us', { method: 'div-subtract' }).play(true, '27', true, '4');
    expect(
      frameOf(pupil.task!).marks.filter((mark) => 'look' in mark && mark.look === 'rejected'),
    ).toEqual([]);
    expect(paperOf(pupil)).not.toMatch(/too big/i);
    expect(pupil.reply(true).kind).toBe('wrong');
    expect(pupil.play(false).task).toBeUndefined();
  });
});

describe('placing the point of a small product', () => {
  function pointTask(text: string) {
    const pupil = learner(text);
    while (!pupil.task!.question.listed) pupil.play(pupil.task!.question.answer);
    const { choices, answer } = pupil.task!.question;
    const index = choices!.findIndex(({ column }) => column === answer);
    return { index, name: choices![index].name, hint: hintOf(pupil.task!, 3) };
  }

  it('lists the right number among others, and not always in one position', () => {
    const found = ['0.05*0.3', '0.02*0.4', '0.2*0.2', '0.5*0.2', '0.03*0.03'].map(pointTask);
    expect(found.map(({ name }) => name)).toEqual(['0.015', '0.008', '0.04', '0.10', '0.0009']);
    expect(new Set(found.map(({ index }) => index)).size).toBeGreaterThan(2);
    expect(found[0].hint).toMatch(/Choose 0\.015\.$/);
  });
});

it('fades from no blanks, to the later columns, to all of them', () => {
  const { trace } = deskOf('478+356');
  expect((['shown', 'last', 'blank'] as const).map((help) => firstBlankStep(trace, help))).toEqual([
    6, 3, 1,
  ]);
});

it('reads full-width and lower-case digits, and refuses those that the base lacks', () => {
  expect(readTyped('１４', 10)).toEqual({ digits: '14', refused: '' });
  expect(readTyped('ｆa', 16)).toEqual({ digits: 'FA', refused: '' });
  expect(readTyped('12', 2)).toEqual({ digits: '1', refused: '2' });
});
