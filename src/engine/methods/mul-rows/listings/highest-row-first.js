import { addAll } from '../../add/listings/add.js';
import { multiplyShort } from '../../mul-short/listings/mul-short.js';
import { trim, zeros } from '../../../listings/shared/limbs.js';

// @piece multiply
export function multiply(a, b) {
  const rows = [];
  for (let j = b.length - 1; j >= 0; j--) {
    const row = multiplyShort(a, b[j]); // @row
    rows.push([...zeros(j), ...row]);
  }
  return trim(addAll(rows));
}
