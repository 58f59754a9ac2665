// @piece subtract
Limbs subtract(Limbs a, const Limbs& b) {
  Limbs c(a.size());
  for (size_t i = 0; i < a.size(); i++) {
    if (a[i] < limb(b, i)) {
      size_t k = i + 1;
      while (a[k] == 0) k++;
      for (; k > i; k--) {
        a[k] -= 1;  // @borrow.lend
        a[k - 1] += BASE;  // @borrow.receive
      }
    }
    c[i] = a[i] - limb(b, i);  // @difference
  }
  return trim(c);
}
