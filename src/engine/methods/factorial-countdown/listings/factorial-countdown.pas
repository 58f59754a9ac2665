// @piece factorial
function Factorial(n: TLimbs): TLimbs;
var c: TLimbs;
begin
  c := [1];  // @start
  while IsLess([1], n) do begin
    c := Multiply(c, n);  // @factor.n
    n := Subtract(n, [1]);  // @decrement
  end;
  Result := c;  // @result
end;

// @piece solve
function Solve(x: string): string;
var n: TLimbs;
begin
  n := ToLimbs(DigitsOf(x));
  if (x[1] = '-') and (n[High(n)] > 0) then Fail('A negative number has no factorial.');
  Result := ToText(Factorial(n));
end;
