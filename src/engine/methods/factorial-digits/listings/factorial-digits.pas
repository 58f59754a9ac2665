// @piece sureFloor
function SureFloor(x: Double): Int64;
var error: Double;
begin
  // Below 10^8, no log10(n!) is near enough to a whole number to be miscounted.
  if x < 1e8 then Exit(Trunc(x));
  error := x * 1e-15;
  if Trunc(x - error) <> Trunc(x + error) then
    Fail('A double is too coarse to count these digits.');
  Result := Trunc(x);
end;

// @piece factorialDigits
function FactorialDigits(n: Double): Int64;
var power, root, correction, total: Double;
begin
  if n < 2 then Exit(1);  // @digit-count-one
  power := n * Log10(n / Exp(1));  // @term-main
  root := Log10(2 * Pi * n) / 2;  // @term-root
  correction := 1 / (12 * n * Ln(10));  // @term-correction
  total := power + root + correction;  // @term-total
  Result := SureFloor(total) + 1;  // @digit-count
end;

// @piece main
var words: TStringArray; i: Integer;
begin
  words := ReadWords;
  if High(words) <> ToInteger(words[0], 1000000000) then
    Fail('The count does not match the cases.');
  for i := 1 to High(words) do
    WriteLn(FactorialDigits(ToInteger(words[i], 1000000000000000)));
end.
