// @piece limb
Cell limb(const Limbs& a, size_t i) {
  return i < a.size() ? a[i] : 0;
}

// @piece trim
Limbs trim(Limbs c) {
  while (c.size() > 1 && c.back() == 0)
    c.pop_back();  // @trim
  return c;
}

// @piece isLess
bool isLess(const Limbs& a, const Limbs& b) {
  if (a.size() != b.size())
    return a.size() < b.size();  // @compare-lengths
  for (int i = a.size() - 1; i >= 0; i--)
    if (a[i] != b[i])
      return a[i] < b[i];  // @compare-limbs
  return false;  // @compare-equal
}
