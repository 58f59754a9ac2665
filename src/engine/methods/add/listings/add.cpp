// @piece add
Limbs add(const Limbs& a, const Limbs& b) {
  Limbs c(max(a.size(), b.size()));
  Cell carry = 0;
  for (size_t i = 0; i < c.size(); i++) {
    c[i] = limb(a, i) + limb(b, i) + carry;  // @column
    carry = c[i] / BASE;  // @carry
    c[i] %= BASE;  // @carry.keep
  }
  if (carry > 0) c.push_back(carry);  // @unpack.whole
  return c;
}

// @piece addAll
Limbs addAll(const vector<Limbs>& rows) {
  size_t size = 0;
  for (auto& row : rows) size = max(size, row.size());
  Limbs c(size);
  Cell carry = 0;
  for (size_t i = 0; i < size; i++) {
    for (auto& row : rows) c[i] += limb(row, i);  // @column.terms
    c[i] += carry;  // @column.carried
    carry = c[i] / BASE;  // @carry
    c[i] %= BASE;  // @carry.keep
  }
  for (; carry > 0; carry /= BASE)
    c.push_back(carry % BASE);  // @unpack
  return c;
}
