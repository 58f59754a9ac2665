// @piece factorialSum
Limbs factorialSum(int n) {
  Limbs term = {1};
  Limbs total = {n > 0 ? 1 : 0};  // @start
  for (int k = 2; k <= n; k++) {
    term = multiplyShort(term, k);  // @factor
    total = add(total, term);  // @accumulate
  }
  return total;
}

// @piece solve
string solve(const string& x) {
  return toText(factorialSum(toInteger(x, 100000)));
}
