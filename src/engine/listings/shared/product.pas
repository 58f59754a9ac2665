// @piece solve
function Solve(x, y: string): string;
var a, b: TLimbs; minus: Boolean;
begin
  a := ToLimbs(DigitsOf(x));
  b := ToLimbs(DigitsOf(y));
  minus := (x[1] = '-') <> (y[1] = '-');  // @sign
  Result := WithSign(minus, ToText(Multiply(a, b)));
end;
