// @piece main
int main() {
  for (const string& word : readWords()) cout << solve(word) << '\n';
}
