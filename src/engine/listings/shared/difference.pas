// @piece solve
function Solve(x, y: string): string;
var a, b: TLimbs;
begin
  a := ToLimbs(DigitsOf(x));
  b := ToLimbs(DigitsOf(y));
  // Subtracting a number is adding its opposite.
  Result := SignedSum(a, x[1] = '-', b, y[1] <> '-');
end;
