import { readWords } from './input.js';
import { solve } from '../../methods/factorial/listings/factorial.js';

// @piece main
readWords().then((words) => {
  for (const word of words) console.log(solve(word));
});
