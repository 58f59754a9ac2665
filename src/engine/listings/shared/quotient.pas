// @piece solve
function Solve(x, y: string): string;
var a, b, c, left: TLimbs; minus: Boolean;
begin
  a := ToLimbs(DigitsOf(x));
  b := ToLimbs(DigitsOf(y));
  if b[High(b)] = 0 then Fail('Division by zero.');
  minus := (x[1] = '-') <> (y[1] = '-');  // @sign
  Divide(a, b, c, left);
  Result := WithSign(minus, ToText(c));
  if WITH_REMAINDER then
    Result := Result + ' ' +
      WithSign(x[1] = '-', ToText(left));
end;
