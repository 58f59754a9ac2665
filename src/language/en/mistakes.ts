/** The words for explaining mistakes, and for the skills that mend them. */
export const mistakes = {
  explanations: {
    'smaller-from-larger':
      'This looks like taking the smaller digit from the larger, whichever is on top. When the top digit is too small, get one from the next column first.',
    'stops-borrow-at-zero':
      'This looks like borrowing from a 0 without changing anything. A 0 has nothing to give, so it must first get one from further left.',
    'borrow-across-zero':
      'This looks like jumping over the 0 when borrowing. What you borrow passes through that column, so the 0 changes too.',
    'borrow-from-zero':
      'This looks like changing the 0 and stopping there. The 0 had to borrow too, so a column further left has one less.',
    'borrow-no-decrement':
      'This looks like borrowing, then forgetting the column that gave. That column now has one less.',
    'zero-minus-n-is-n':
      'This looks like copying the bottom digit when the top one is 0. There is nothing in 0 to take away, so borrow first.',
    'zero-minus-n-is-zero':
      'This looks like writing 0 because the top digit is 0. The bottom digit still has to be taken away, so borrow first.',
    'n-minus-zero-is-zero':
      'This looks like writing 0 because the bottom digit is 0. When you take away 0, you keep all that you had.',
    'zero-instead-of-borrow':
      'This looks like writing 0 where the top digit is too small. Get one from the next column, and there is enough to subtract.',
    'always-borrow-left':
      'This looks like borrowing from the digit at the far left. Borrow from the column right next door.',
    'stutter-subtract':
      'This looks like taking the same bottom digit away again. Where the bottom is blank, there is nothing to take away.',
    'whole-column-sums':
      'This looks like writing each column’s whole total under the line. Write only its last digit, and carry the rest.',
    'carry-dropped':
      'This looks like a forgotten carry. Write it down small, and add it in with the next column.',
    'left-to-right':
      'This looks like working from left to right. Start on the right: write the last digit of each total, and carry to the left.',
    'addend-reused':
      'This looks like adding the one-digit number in every column. It belongs only to the ones, so add it just once.',
    'product-carry-dropped':
      'This looks like a forgotten carry. Multiply the next digit, then add what you carried.',
    'carry-added-first':
      'This looks like adding the carry before multiplying. Multiply first, then add the carry.',
    'row-not-shifted':
      'This looks like starting every row in the same column. Each row belongs to its own digit, so a higher digit’s row sits further left.',
    'column-by-column':
      'This looks like multiplying down each column, as in adding. Each bottom digit multiplies the whole top number, and makes a row of its own.',
    'final-carry-lost':
      'This looks like losing the last carry. It becomes a new digit at the front of the answer.',
    'inner-zero-omitted':
      'This looks like a missing 0 inside the answer. When you bring a digit down and the divisor does not fit, write 0 before you go on.',
    'final-zero-omitted':
      'This looks like a missing 0 at the end of the answer. The divisor does not fit into the last part, so that place gets a 0.',
    'digit-by-digit':
      'This looks like dividing each digit on its own. What is left over from one digit joins the next one.',
    'remainder-too-big':
      'This looks like stopping one too soon. The divisor still fits into what is left, so that digit of the answer can be one more.',
    'limb-not-padded':
      'This looks like a program printing groups of digits without their leading zeros. Pad every group but the first: 4|0320 is 40320.',
    'int32-overflow':
      'This looks like a signed 32-bit integer overflowing. Past 2,147,483,647 it wraps round, so this needs a wider type or an array of digits.',
    'int64-overflow':
      'This looks like a signed 64-bit integer overflowing. Past 9,223,372,036,854,775,807 it wraps round, so this needs an array of digits.',
  },
  look: {
    digit: (place: string): string => `Look again at the ${place.toLowerCase()} place.`,
    sign: 'The digits are right. Look again at the sign.',
    remainder: 'Look again at the remainder.',
    ending: 'The digits so far are right. Does the answer stop there, or go on?',
  },
  skills: {
    'add-no-carry': 'Adding without carrying',
    'add-one-carry': 'Adding with one carry',
    'add-carry-chain': 'Carry after carry',
    'add-short': 'Adding a one-digit number',
    'sub-no-borrow': 'Subtracting without borrowing',
    'sub-one-borrow': 'Subtracting with one borrow',
    'sub-with-zeros': 'Subtracting with zeros',
    'sub-short': 'Subtracting a one-digit number',
    'sub-across-zeros': 'Borrowing across zeros',
    'mul-one-digit': 'Multiplying by one digit',
    'mul-long': 'Long multiplication',
    'div-exact': 'Dividing with nothing left over',
    'div-remainder': 'Dividing with a remainder',
    'div-inner-zero': 'A zero inside the quotient',
    'div-final-zero': 'A zero at the end of the quotient',
    'div-corrected-guess': 'Correcting a guess',
    'decimal-add': 'Adding decimals',
    'decimal-sub': 'Subtracting decimals',
    'decimal-mul': 'Multiplying decimals',
    'decimal-div': 'Dividing past the decimal point',
    'decimal-period': 'Repeating decimals',
  },
  skillGroups: {
    add: 'Addition',
    subtract: 'Subtraction',
    multiply: 'Multiplication',
    divide: 'Division',
    decimals: 'Decimals',
  },
};
