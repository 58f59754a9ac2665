// @piece subtract
Limbs subtract(const Limbs& a, const Limbs& b) {
  Limbs c(a.size());
  bool borrow = false;
  for (size_t i = 0; i < a.size(); i++) {
    Cell top = a[i] - borrow;
    borrow = top < limb(b, i);  // @borrow
    if (borrow) top += BASE;  // @borrow.receive
    c[i] = top - limb(b, i);  // @difference
  }
  return trim(c);
}
