// @piece divideShort
procedure DivideShort(a: TLimbs; b: Int64;
  out c: TLimbs; out left: Int64);
var part: Int64; i: Integer;
begin
  c := Zeros(Length(a));
  left := 0;
  for i := High(a) downto 0 do begin
    part := left * BASE + a[i];  // @divide
    c[i] := part div b;  // @divide.limb
    left := part mod b;  // @pass
  end;
  c := Trim(c);
end;  // @remainder

// @piece solve
function Solve(x, y: string): string;
var a, c: TLimbs; b, left: Int64; minus: Boolean;
begin
  a := ToLimbs(DigitsOf(x));
  b := ToInteger(DigitsOf(y), 4294967295);
  if b = 0 then Fail('Division by zero.');
  minus := (x[1] = '-') <> (y[1] = '-');  // @sign
  DivideShort(a, b, c, left);
  Result := WithSign(minus, ToText(c));
  if WITH_REMAINDER then
    Result := Result + ' ' +
      WithSign(x[1] = '-', IntToStr(left));
end;
