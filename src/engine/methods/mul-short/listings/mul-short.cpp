// @piece multiplyShort
Limbs multiplyShort(const Limbs& a, Cell b) {
  Limbs c(a.size());
  Cell carry = 0;
  for (size_t i = 0; i < a.size(); i++) {
    c[i] = a[i] * b + carry;  // @product
    carry = c[i] / BASE;  // @carry
    c[i] %= BASE;  // @carry.keep
  }
  for (; carry > 0; carry /= BASE)
    c.push_back(carry % BASE);  // @unpack
  return trim(c);
}

// @piece solve
string solve(const string& x, const string& y) {
  Limbs a = toLimbs(digitsOf(x));
  Cell b = toInteger(digitsOf(y), 4294967295);
  bool minus = (x[0] == '-') != (y[0] == '-');  // @sign
  return withSign(minus, toText(multiplyShort(a, b)));
}
