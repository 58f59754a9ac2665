// @piece multiply
Limbs multiply(const Limbs& a, const Limbs& b) {
  vector<Limbs> rows;
  for (int j = b.size() - 1; j >= 0; j--) {
    Limbs row = multiplyShort(a, b[j]);  // @row
    row.insert(row.begin(), j, 0);
    rows.push_back(row);
  }
  return trim(addAll(rows));
}
