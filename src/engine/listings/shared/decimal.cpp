// @piece toLimbs
Limbs toLimbs(const string& text) {
  Limbs a;
  for (int end = text.size(); end > 0; end -= WIDTH) {
    int start = max(0, end - WIDTH);
    string piece = text.substr(start, end - start);
    a.push_back(stoll(piece));  // @cut
  }
  return trim(a);
}

// @piece toText
string toText(const Limbs& c) {
  string text = to_string(c.back());  // @print-top
  for (int i = int(c.size()) - 2; i >= 0; i--) {
    string piece = to_string(c[i]);
    piece.insert(0, WIDTH - piece.size(), '0');
    text += piece;  // @print
  }
  return text;
}
