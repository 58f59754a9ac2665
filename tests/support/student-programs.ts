// First big-integer programs as students write them. Each is right unless it is given a bug.

const read = (text, bug) => {
  const digits = [...text].map(Number);
  return bug === 'highest first' ? digits : digits.reverse();
};

function trim(c, bug) {
  if (bug === 'no trim') return c;
  while (c.length > (bug === 'trims zero away' ? 0 : 1) && c.at(-1) === 0) c.pop();
  return c;
}

const print = (c, bug) => (bug === 'prints backwards' ? c : c.toReversed()).join('');
const narrow = (value, bug) => (bug === '32 bits' ? value | 0 : value);

export function factorial([n], bug) {
  if (bug === 'starts from n' && n === '0') return '0';
  let f = 1n;
  for (let k = 2n; k <= BigInt(n); k++) f = BigInt.asIntN(bug === '32 bits' ? 32 : 64, f * k);
  return bug === 'six digits' && f >= 1e6 ? Number(f).toExponential(5) : String(f);
}

export function add([x, y], bug) {
  if (bug === '64 bits') return String(BigInt.asIntN(64, BigInt(x) + BigInt(y)));
  const [a, b, c] = [read(x, bug), read(y, bug), []];
  const length = bug === 'length of a' ? a.length : Math.max(a.length, b.length);
  let carry = 0;
  for (let i = 0; i < length; i++) {
    const total = (a[i] ?? 0) + (b[i] ?? 0) + carry;
    carry = bug === 'no carry' ? 0 : Math.floor(total / 10);
    c.push(total % 10);
  }
  if (carry > 0 && bug !== 'last carry lost') c.push(carry);
  return print(trim(c, bug), bug);
}

function isLess(a, b, bug) {
  if (a.length !== b.length && bug !== 'compares as text') return a.length < b.length;
  if (bug === 'compares from the ones') return a.join('') < b.join('');
  return bug === 'minus zero' ? print(a) <= print(b) : print(a) < print(b);
}

export function subtract(pair, bug) {
  let [a, b] = pair.map((text) => (bug === 'input not trimmed' ? read(text) : trim(read(text))));
  const minus = bug !== 'no swap' && isLess(a, b, bug);
  if (minus) [a, b] = [b, a];
  let borrow = 0;
  const c = a.map((limb, i) => {
    const top = limb - borrow - (b[i] ?? 0);
    if (top < 0 || bug !== 'borrow not cleared') borrow = Number(top < 0);
    if (bug === 'borrow not repaid') borrow = 0;
    return (top + 10) % 10;
  });
  return (minus && bug !== 'no minus' ? '-' : '') + print(trim(c, bug));
}

export function multiplyShort([x, y], bug) {
  let carry = 0;
  const c = read(x).map((limb) => {
    const total = narrow(bug === 'carry first' ? (limb + carry) * y : limb * y + carry, bug);
    carry = Math.trunc(total / 10);
    return total % 10;
  });
  while (carry > 0 && carry < Infinity && bug !== 'last carry lost') {
    c.push(carry % 10);
    carry = bug === 'unpacks one digit' ? 0 : Math.floor(carry / 10);
  }
  return print(trim(c, bug));
}

export function divideShort([x, y], bug) {
  let left = 0;
  const digits = [...x].flatMap((digit) => {
    const part = narrow((bug === 'leftover dropped' ? 0 : left * 10) + Number(digit), bug);
    left = part % y;
    return part < y && bug === 'skips zeros' ? [] : Math.trunc(part / y);
  });
  return `${print(trim(digits.reverse(), bug))} ${left}`;
}

export function multiply([x, y], bug) {
  if (bug === '64 bits') return String(BigInt.asIntN(64, BigInt(x) * BigInt(y)));
  const [a, b] = [read(x), read(y)];
  const size = a.length + b.length;
  const c = bug === 'byte cells' ? new Uint8Array(size) : Array(size).fill(0);
  for (const [j, lower] of b.entries()) {
    for (const [i, upper] of a.entries()) {
      const at = bug === 'no shift' ? i : i + j;
      c[at] = (bug === 'assigns' ? 0 : c[at]) + upper * lower;
    }
  }
  for (let k = 0; k + 1 < size; k++) {
    c[k + 1] += Math.floor(c[k] / 10);
    c[k] %= 10;
  }
  return print(trim([...c].slice(0, bug === 'last carry lost' ? -1 : size), bug));
}
