// @piece solve
string solve(const string& x, const string& y) {
  Limbs a = toLimbs(digitsOf(x));
  Limbs b = toLimbs(digitsOf(y));
  if (b == Limbs{0}) fail("Division by zero.");
  bool minus = (x[0] == '-') != (y[0] == '-');  // @sign
  pair<Limbs, Limbs> parts = divide(a, b);
  string text = withSign(minus, toText(parts.first));
  if (!WITH_REMAINDER) return text;
  string left = toText(parts.second);
  return text + " " + withSign(x[0] == '-', left);
}
