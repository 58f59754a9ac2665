// @piece fail
void fail(const string& reason) {
  cerr << reason << '\n';
  exit(2);
}

// @piece readWords
vector<string> readWords() {
  vector<string> words;
  for (string word; cin >> word;) {
    // Some editors put a mark at the start of a file.
    if (word.rfind("\xEF\xBB\xBF", 0) == 0) word.erase(0, 3);
    if (word.empty()) continue;
    size_t start = word[0] == '-' || word[0] == '+';
    if (start == word.size() || word.find_first_not_of("0123456789", start) != string::npos)
      fail("Not a whole number: " + word);
    words.push_back(word);
  }
  if (words.empty()) fail("The input is empty.");
  return words;
}

// @piece digitsOf
string digitsOf(const string& text) {
  size_t start = text.find_first_not_of("+-0");
  return start == string::npos ? "0" : text.substr(start);
}

// @piece toInteger
Cell toInteger(const string& text, Cell most) {
  if (digitsOf(text).size() > 18 || stoll(text) < 0 || stoll(text) > most)
    fail("Not from 0 to " + to_string(most) + ": " + text);
  return stoll(text);
}

// @piece withSign
string withSign(bool minus, const string& text) {
  if (minus && text != "0")
    return "-" + text;  // @negate
  return text;
}
