// @piece sureFloor
long long sureFloor(double x) {
  // Below 10^8, no log10(n!) is near enough to a whole number to be miscounted.
  if (x < 1e8) return floor(x);
  double error = x * 1e-15;
  if (floor(x - error) != floor(x + error)) fail("A double is too coarse to count these digits.");
  return floor(x);
}

// @piece factorialDigits
long long factorialDigits(double n) {
  const double E = exp(1), PI = acos(-1);
  if (n < 2) return 1;  // @digit-count-one
  double power = n * log10(n / E);  // @term-main
  double root = log10(2 * PI * n) / 2;  // @term-root
  double correction = 1 / (12 * n * log(10));  // @term-correction
  double total = power + root + correction;  // @term-total
  return sureFloor(total) + 1;  // @digit-count
}

// @piece main
int main() {
  vector<string> words = readWords();
  if (Cell(words.size()) != 1 + toInteger(words[0], 1000000000))
    fail("The count does not match the cases.");
  for (size_t i = 1; i < words.size(); i++)
    cout << factorialDigits(toInteger(words[i], 1000000000000000)) << '\n';
}
