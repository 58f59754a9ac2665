// @piece divideShort
pair<Limbs, Cell> divideShort(Limbs a, Cell b) {
  Limbs c(a.size());
  Cell left = 0;
  for (int i = a.size() - 1; i >= 0; i--) {
    Cell part = left * BASE + a[i];  // @divide
    c[i] = part / b;  // @divide.limb
    left = part % b;  // @pass
  }
  return {trim(c), left};  // @remainder
}

// @piece solve
string solve(const string& x, const string& y) {
  Limbs a = toLimbs(digitsOf(x));
  Cell b = toInteger(digitsOf(y), 4294967295);
  if (b == 0) fail("Division by zero.");
  bool minus = (x[0] == '-') != (y[0] == '-');  // @sign
  pair<Limbs, Cell> parts = divideShort(a, b);
  string text = withSign(minus, toText(parts.first));
  if (!WITH_REMAINDER) return text;
  string left = to_string(parts.second);
  return text + " " + withSign(x[0] == '-', left);
}
