// @piece firstPlace
int firstPlace(const Limbs& a, const Limbs& b) {
  int i = max(0, int(a.size()) - int(b.size()));
  return i > 0 && isLess(Limbs(a.begin() + i, a.end()), b) ? i - 1 : i;
}

// @piece leading
double leading(const Limbs& a, int skip) {
  double value = 0;
  for (int i = a.size() - 1; i >= skip; i--) value = value * BASE + a[i];
  return value;
}

// @piece estimate
// Dropping the same low limbs from both never makes the guess too small.
Cell estimate(const Limbs& left, const Limbs& b) {
  int kept = BASE <= 10 && b.back() > 1 ? 1 : 2;
  int skip = max(0, int(b.size()) - kept);
  double ratio = leading(left, skip) / leading(b, skip);
  ratio += 1e-5;  // nor may rounding  // @wide
  return min(Cell(ratio), BASE - 1);
}

// @piece divide
pair<Limbs, Limbs> divide(Limbs a, Limbs b) {
  int first = firstPlace(a, b);
  Limbs c(first + 1);
  Limbs left(a.begin() + first, a.end());  // @take
  for (int i = first; i >= 0; i--) {
    if (i < first) left.insert(left.begin(), a[i]);  // @bring-down
    left = trim(left);
    if (isLess(left, b)) continue;  // @zero
    c[i] = estimate(left, b);  // @estimate
    Limbs product = multiplyShort(b, c[i]);
    while (isLess(left, product)) {  // @check
      c[i]--;  // @correct
      product = subtract(product, b);
    }
    left = subtract(left, product);  // @subtract
  }
  return {c, left};  // @remainder
}
