// @piece base
export const BASE = 10n;

// @piece width
export const WIDTH = 1; // decimal digits in a limb

// @piece withRemainder
export const WITH_REMAINDER = false; // print "q r" in place of "q"
