import { isLess, trim, zeros } from '../../../listings/shared/limbs.js';
import { subtract } from '../../sub-borrow/listings/sub-borrow.js';

// @piece divide
export function divide(a, b) {
  const c = zeros(Math.max(1, a.length - b.length + 1));
  let left = a;
  for (let shift = c.length - 1; shift >= 0; shift--) {
    const padded = [...zeros(shift), ...b]; // @shift
    while (!isLess(left, padded)) {
      // @trial-fails
      left = subtract(left, padded); // @trial
      c[shift]++; // @trial.count
    }
  }
  return [trim(c), left]; // @remainder
}
