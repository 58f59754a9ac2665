// @piece difference
string difference(Limbs a, Limbs b) {
  bool minus = isLess(a, b);
  if (minus)
    swap(a, b);  // @swap
  return withSign(minus, toText(subtract(a, b)));
}

// @piece signedSum
string signedSum(const Limbs& a, bool minusA,
                 const Limbs& b, bool minusB) {
  if (minusA == minusB)  // @sign
    return withSign(minusA, toText(add(a, b)));
  return minusA ? difference(b, a) : difference(a, b);
}

// @piece solve
string solve(const string& x, const string& y) {
  Limbs a = toLimbs(digitsOf(x));
  Limbs b = toLimbs(digitsOf(y));
  return signedSum(a, x[0] == '-', b, y[0] == '-');
}
