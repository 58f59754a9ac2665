// @piece spill
// Only 9 products of nine-digit limbs fit 64 bits, so a nearly full cell carries early.
void spill(Limbs& c, size_t k) {
  if (c[k] < 8000000000000000000) return;
  c[k + 1] += c[k] / BASE;
  c[k] %= BASE;
}

// @piece multiply
Limbs multiply(const Limbs& a, const Limbs& b) {
  Limbs c(a.size() + b.size());
  for (size_t j = 0; j < b.size(); j++)
    for (size_t i = 0; i < a.size(); i++) {
      c[i + j] += a[i] * b[j];  // @product.cell
      spill(c, i + j);  // only if 64 bits run out  // @wide
    }
  for (size_t k = 0; k + 1 < c.size(); k++) {
    c[k + 1] += c[k] / BASE;  // @carry.next
    c[k] %= BASE;  // @carry.keep
  }
  return trim(c);
}
