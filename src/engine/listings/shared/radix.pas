// @piece rebase
function Rebase(a: TLimbs; source, target: Int64): TLimbs;
var c: TLimbs; carry: Int64; i, k: Integer;
begin
  c := Zeros(1);
  for i := High(a) downto 0 do begin
    carry := a[i];
    for k := 0 to High(c) do begin
      c[k] := c[k] * source + carry;
      carry := c[k] div target;
      c[k] := c[k] mod target;
    end;
    while carry > 0 do begin
      Push(c, carry mod target);
      carry := carry div target;
    end;
  end;
  Result := c;
end;

// @piece toLimbs
function ToLimbs(s: string): TLimbs;
var digits: TLimbs; i: Integer;
begin
  digits := Zeros(Length(s));
  for i := 0 to High(digits) do digits[i] := StrToInt(s[Length(s) - i]);
  Result := Rebase(digits, 10, BASE);
end;

// @piece toText
function ToText(c: TLimbs): string;
var digit: Int64;
begin
  Result := '';
  for digit in Rebase(c, BASE, 10) do Result := IntToStr(digit) + Result;
end;
