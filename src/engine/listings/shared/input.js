// @piece fail
export function fail(reason) {
  console.error(reason);
  process.exit(2);
}

// @piece readWords
export async function readWords() {
  let text = '';
  for await (const chunk of process.stdin) text += chunk;
  const words = text.match(/\S+/g) ?? fail('The input is empty.');
  for (const word of words) {
    if (!/^[-+]?\d+$/.test(word)) fail(`Not a whole number: ${word}`);
  }
  return words;
}

// @piece digitsOf
export function digitsOf(text) {
  return text.replace(/^[-+]/, '');
}

// @piece toInteger
export function toInteger(text, most) {
  const value = BigInt(text);
  if (value < 0n || value > most) fail(`Not from 0 to ${most}: ${text}`);
  return value;
}

// @piece withSign
export function withSign(minus, text) {
  if (minus && text !== '0') {
    return '-' + text; // @negate
  }
  return text;
}
