// @piece solve
string solve(const string& x, const string& y) {
  Limbs a = toLimbs(digitsOf(x));
  Limbs b = toLimbs(digitsOf(y));
  bool minus = (x[0] == '-') != (y[0] == '-');  // @sign
  return withSign(minus, toText(multiply(a, b)));
}
