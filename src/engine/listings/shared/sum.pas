// @piece difference
function Difference(a, b: TLimbs): string;
var minus: Boolean; t: TLimbs;
begin
  minus := IsLess(a, b);
  if minus then begin
    t := a; a := b; b := t;  // @swap
  end;
  Result := WithSign(minus, ToText(Subtract(a, b)));
end;

// @piece signedSum
function SignedSum(a: TLimbs; minusA: Boolean;
  b: TLimbs; minusB: Boolean): string;
begin
  if minusA = minusB then  // @sign
    Result := WithSign(minusA, ToText(Add(a, b)))
  else if minusA then Result := Difference(b, a)
  else Result := Difference(a, b);
end;

// @piece solve
function Solve(x, y: string): string;
var a, b: TLimbs;
begin
  a := ToLimbs(DigitsOf(x));
  b := ToLimbs(DigitsOf(y));
  Result := SignedSum(a, x[1] = '-', b, y[1] = '-');
end;
