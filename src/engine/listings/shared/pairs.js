import { fail, readWords, toInteger } from './input.js';
import { solve } from './sum.js';

// @piece main
readWords().then((words) => {
  if (words.length !== 2) {
    const count = toInteger(words.shift(), 1e9);
    if (BigInt(words.length) !== 2n * count) fail('The count does not match the cases.');
  }
  for (let i = 0; i < words.length; i += 2) console.log(solve(words[i], words[i + 1]));
});
