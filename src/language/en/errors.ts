import type { Fault } from '../../engine/problem/error.ts';
import { excerpt } from '../../engine/problem/excerpt.ts';
import { formatFactorial } from '../../engine/problem/format.ts';

const count = (value: number): string => value.toLocaleString('en');

function describe(fault: Fault): string {
  switch (fault.reason) {
    case 'empty':
      return 'Type a problem, like 835 × 49.';
    case 'unexpected-character':
      return `“${fault.typed}” does not belong here. Use digits and one of the signs + − × ÷ !`;
    case 'missing-number':
      return 'A number is missing. Each sign needs a number on both sides, like 835 × 49.';
    case 'missing-operator':
      return 'Is a sign missing? Put +, −, × or ÷ between two numbers.';
    case 'unmatched-bracket':
      return 'This bracket has no partner. Every ( needs a ).';
    case 'bad-number':
      return `The marks in “${fault.typed}” are in odd places. Write just its digits, with one decimal mark at most.`;
    case 'unreadable-answer':
      return fault.typed
        ? `“${fault.typed}” cannot be read as an answer. Write it like 834, 31.75, 328 r 2 or 0.1(6).`
        : 'Type an answer to check.';
    case 'digit-outside-base':
      return `“${fault.typed}” is not a digit in base ${fault.base}. Use 0 to ${fault.base - 1}.`;
    case 'text-after-equals':
      return 'Type only the problem, with nothing after the equals sign.';
    case 'digits-needs-factorial':
      return 'digits counts the digits of one factorial. Write it like digits(100!).';
    case 'mixed-operations':
      return 'Do one kind of operation at a time. Work out one part first, then use its answer.';
    case 'two-operands-only':
      return 'Only adding can take more than two numbers. Work out the first two, then use that answer.';
    case 'unknown-operation':
      return `Longhand does not do “${fault.typed}”. It can do + − × ÷ and factorials, like 5!`;
    case 'scientific-notation':
      return 'A number written with E, like 1.4E+45, may have lost digits. Write out all its digits.';
    case 'repeating-operand':
      return 'A decimal that never ends cannot be written in columns. Round it first.';
    case 'factorial-needs-whole':
      return 'A factorial needs a whole number that is 0 or more, like 5!';
    case 'unknown-series':
      return 'Write out every number, or add factorials in order from 1!, like 1! + … + 20!';
    case 'operand-too-long':
      return `This number is too long. The limit is ${count(fault.limit)} digits.`;
    case 'too-many-addends':
      return `That is too many numbers to add at once. The limit is ${count(fault.limit)}.`;
    case 'too-many-places':
      return `That is too many decimal places. The limit is ${count(fault.limit)}.`;
    case 'factorial-too-large': {
      const offer = fault.suggestion ? ` To count its digits, try ${fault.suggestion}.` : '';
      return `That is too big: in ${formatFactorial(fault.operation, 'n')} the limit for n is ${count(fault.limit)}.${offer}`;
    }
    case 'divide-by-zero':
      return 'You cannot divide by zero. Choose another number to divide by.';
    case 'too-many-steps':
      return `This would take more than ${count(fault.limit)} steps, too many to show one by one.`;
    case 'too-much-work':
      return 'These numbers are too long to show step by step.';
    case 'method-does-not-fit':
      return `The method “${excerpt(fault.method)}” does not fit this problem. Use one of these: ${fault.fitting.join(', ')}.`;
    case 'short-operand-too-large':
      return `The method “${fault.method}” needs a second number no bigger than ${count(fault.limit)}. Choose a long method.`;
    case 'decimals-need-school-method':
      return `The method “${fault.method}” is for whole numbers. For decimals use: ${fault.fitting.join(', ')}.`;
    case 'decimals-need-base-ten':
      return `Decimals can be shown only in base 10, not in base ${fault.base}.`;
    case 'bad-option':
      return `“${excerpt(fault.value)}” is not a choice for ${excerpt(fault.option)}. The choices are: ${fault.allowed}.`;
    case 'bad-step':
      return `There is no step “${excerpt(fault.step)}”. The steps go from 0 to ${fault.last}.`;
    case 'file-empty':
      return 'There are no numbers in this input.';
    case 'not-a-whole-number':
      return `“${fault.typed}” is not a whole number.`;
    case 'not-a-count':
      return `The first number should say how many cases follow, but it is ${fault.typed}.`;
    case 'too-few-cases':
      return `The count of cases is ${fault.count}, but the input holds only ${fault.found}.`;
    case 'too-many-cases':
      return `The count of cases is ${fault.count}, but more numbers follow here.`;
    case 'unpaired-number':
      return 'This case has one number, and it needs two.';
    case 'in-line':
      return `Line ${fault.line}: ${describe(fault.cause)}`;
  }
}

export const errors = { describe };
