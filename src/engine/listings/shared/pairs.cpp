// @piece main
int main() {
  vector<string> words = readWords();
  size_t first = words.size() == 2 ? 0 : 1;
  if (first == 1 && Cell(words.size()) != 1 + 2 * toInteger(words[0], 1000000000))
    fail("The count does not match the cases.");
  for (size_t i = first; i < words.size(); i += 2)
    cout << solve(words[i], words[i + 1]) << '\n';
}
