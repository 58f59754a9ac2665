// @piece rebase
Limbs rebase(const Limbs& a, Cell from, Cell to) {
  Limbs c = {0};
  for (int i = a.size() - 1; i >= 0; i--) {
    Cell carry = a[i];
    for (Cell& x : c) {
      x = x * from + carry;
      carry = x / to;
      x %= to;
    }
    for (; carry > 0; carry /= to) c.push_back(carry % to);
  }
  return c;
}

// @piece toLimbs
Limbs toLimbs(const string& text) {
  Limbs digits(text.rbegin(), text.rend());
  for (Cell& digit : digits) digit -= '0';
  return rebase(digits, 10, BASE);
}

// @piece toText
string toText(const Limbs& c) {
  string text;
  for (Cell digit : rebase(c, BASE, 10)) text += char('0' + digit);
  reverse(text.begin(), text.end());
  return text;
}
