// @piece factorial
Limbs factorial(int n) {
  Limbs c = {1};  // @start
  for (int k = 2; k <= n; k++) {  // @factor
    Cell carry = 0;
    for (size_t i = 0; i < c.size(); i++) {
      c[i] = c[i] * k + carry;  // @product
      carry = c[i] / BASE;  // @carry
      c[i] %= BASE;  // @carry.keep
    }
    for (; carry > 0; carry /= BASE)
      c.push_back(carry % BASE);  // @unpack
  }
  return c;
}

// @piece solve
string solve(const string& x) {
  return toText(factorial(toInteger(x, 1000000)));
}
