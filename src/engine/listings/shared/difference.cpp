// @piece solve
string solve(const string& x, const string& y) {
  Limbs a = toLimbs(digitsOf(x));
  Limbs b = toLimbs(digitsOf(y));
  // Subtracting a number is adding its opposite.
  return signedSum(a, x[0] == '-', b, y[0] != '-');
}
