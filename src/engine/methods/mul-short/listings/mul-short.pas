// @piece multiplyShort
function MultiplyShort(a: TLimbs; b: Int64): TLimbs;
var c: TLimbs; carry: Int64 = 0; i: Integer;
begin
  c := Zeros(Length(a));
  for i := 0 to High(a) do begin
    c[i] := a[i] * b + carry;  // @product
    carry := c[i] div BASE;  // @carry
    c[i] := c[i] mod BASE;  // @carry.keep
  end;
  while carry > 0 do begin
    Push(c, carry mod BASE);  // @unpack
    carry := carry div BASE;  // @unpack.rest
  end;
  Result := Trim(c);
end;

// @piece solve
function Solve(x, y: string): string;
var a: TLimbs; b: Int64; minus: Boolean;
begin
  a := ToLimbs(DigitsOf(x));
  b := ToInteger(DigitsOf(y), 4294967295);
  minus := (x[1] = '-') <> (y[1] = '-');  // @sign
  Result := WithSign(minus, ToText(MultiplyShort(a, b)));
end;
