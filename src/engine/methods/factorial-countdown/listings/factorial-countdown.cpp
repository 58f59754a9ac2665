// @piece factorial
Limbs factorial(Limbs n) {
  Limbs c = {1};  // @start
  while (isLess({1}, n)) {
    c = multiply(c, n);  // @factor.n
    n = subtract(n, {1});  // @decrement
  }
  return c;  // @result
}

// @piece solve
string solve(const string& x) {
  Limbs n = toLimbs(digitsOf(x));
  if (x[0] == '-' && n != Limbs{0}) fail("A negative number has no factorial.");
  return toText(factorial(n));
}
