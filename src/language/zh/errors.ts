import type { Fault } from '../../engine/problem/error.ts';
import { excerpt } from '../../engine/problem/excerpt.ts';
import { formatFactorial } from '../../engine/problem/format.ts';
import type { errors as english } from '../en/errors.ts';

function describe(fault: Fault): string {
  switch (fault.reason) {
    case 'empty':
      return '请输入一道算式，比如 835 × 49。';
    case 'unexpected-character':
      return `这里不能写“${fault.typed}”。请用数字和 + − × ÷ ! 中的一种符号。`;
    case 'missing-number':
      return '少了一个数。运算符号的两边都要有数，比如 835 × 49。';
    case 'missing-operator':
      return '是不是漏了运算符号？请在两个数之间写上 +、−、× 或 ÷。';
    case 'unmatched-bracket':
      return '这个括号没有配对。左括号和右括号要成对出现。';
    case 'bad-number':
      return `“${fault.typed}”里的分隔符位置不对。请只写数字，最多加一个小数点。`;
    case 'unreadable-answer':
      return fault.typed
        ? `看不懂“${fault.typed}”这个得数。请这样写：834、31.75、328……2 或 0.1(6)。`
        : '请先写出得数，再检查。';
    case 'digit-outside-base':
      return `${fault.base} 进制里没有数字“${fault.typed}”，只能用 0 到 ${fault.base - 1}。`;
    case 'text-after-equals':
      return '只输入算式就行，等号后面不用写。';
    case 'digits-needs-factorial':
      return 'digits 用来求一个阶乘的位数，请写成 digits(100!) 这样。';
    case 'mixed-operations':
      return '一次只能做一种运算。先算出一部分，再用得数接着算。';
    case 'two-operands-only':
      return '只有加法能一次算两个以上的数。先算前两个数，再用得数接着算。';
    case 'unknown-operation':
      return `Longhand 不会算“${fault.typed}”。它会算加、减、乘、除和阶乘（比如 5!）。`;
    case 'scientific-notation':
      return '像 1.4E+45 这样带 E 的数可能已经丢了一些数字。请把每一位都写出来。';
    case 'repeating-operand':
      return '无限小数不能列竖式，请先取近似数。';
    case 'factorial-needs-whole':
      return '只有 0 和正整数才有阶乘，比如 5!。';
    case 'unknown-series':
      return '请把每个数都写出来；阶乘求和要从 1! 开始按顺序写，比如 1! + … + 20!。';
    case 'operand-too-long':
      return `这个数太长了，最多只能有 ${fault.limit} 位。`;
    case 'too-many-addends':
      return `加数太多了，一次最多 ${fault.limit} 个。`;
    case 'too-many-places':
      return `小数位数太多了，最多 ${fault.limit} 位。`;
    case 'factorial-too-large': {
      const offer = fault.suggestion ? `想知道它有多少位，可以试试 ${fault.suggestion}。` : '';
      return `这个数太大了：${formatFactorial(fault.operation, 'n')} 中的 n 最大是 ${fault.limit}。${offer}`;
    }
    case 'divide-by-zero':
      return '0 不能作除数。请换一个除数。';
    case 'too-many-steps':
      return `这道题超过了 ${fault.limit} 步，没法一步一步演示。`;
    case 'too-much-work':
      return '这些数太长了，没法一步一步演示。';
    case 'method-does-not-fit':
      return `方法“${excerpt(fault.method)}”不适合这道题。可以用：${fault.fitting.join('、')}。`;
    case 'short-operand-too-large':
      return `方法“${fault.method}”要求第二个数不超过 ${fault.limit}。请换一种方法。`;
    case 'decimals-need-school-method':
      return `方法“${fault.method}”只能算整数。算小数请用：${fault.fitting.join('、')}。`;
    case 'decimals-need-base-ten':
      return `小数只能用十进制演示，不能用 ${fault.base} 进制。`;
    case 'bad-option':
      return `${excerpt(fault.option)} 不能是“${excerpt(fault.value)}”。可以选：${fault.allowed}。`;
    case 'bad-step':
      return `没有第“${excerpt(fault.step)}”步。步数是从 0 到 ${fault.last}。`;
    case 'file-empty':
      return '输入里一个数也没有。';
    case 'not-a-whole-number':
      return `“${fault.typed}”不是整数。`;
    case 'not-a-count':
      return `第一个数应该是数据的组数，这里却是 ${fault.typed}。`;
    case 'too-few-cases':
      return `开头写着有 ${fault.count} 组数据，实际只有 ${fault.found} 组。`;
    case 'too-many-cases':
      return `开头写着有 ${fault.count} 组数据，这里却还有多余的数。`;
    case 'unpaired-number':
      return '这组数据只有一个数，应该有两个。';
    case 'in-line':
      return `第 ${fault.line} 行：${describe(fault.cause)}`;
  }
}

export const errors: typeof english = { describe };
