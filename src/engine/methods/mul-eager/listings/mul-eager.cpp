// @piece multiply
Limbs multiply(const Limbs& a, const Limbs& b) {
  Limbs c(a.size() + b.size());
  for (size_t j = 0; j < b.size(); j++)
    for (size_t i = 0; i < a.size(); i++) {
      c[i + j] += a[i] * b[j];  // @product.cell
      c[i + j + 1] += c[i + j] / BASE;  // @carry.next
      c[i + j] %= BASE;  // @carry.keep
    }
  return trim(c);
}
