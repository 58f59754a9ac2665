// @piece divide
pair<Limbs, Limbs> divide(Limbs a, Limbs b) {
  int top = max(0, int(a.size()) - int(b.size()));
  Limbs c(top + 1), left = a;
  for (int shift = top; shift >= 0; shift--) {
    Limbs padded = b;
    padded.insert(padded.begin(), shift, 0);  // @shift
    while (!isLess(left, padded)) {  // @trial-fails
      left = subtract(left, padded);  // @trial
      c[shift]++;  // @trial.count
    }
  }
  return {trim(c), left};  // @remainder
}
