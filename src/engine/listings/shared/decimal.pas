// @piece toLimbs
function ToLimbs(s: string): TLimbs;
var a: TLimbs; i, last, first: Integer;
begin
  a := Zeros((Length(s) + WIDTH - 1) div WIDTH);
  for i := 0 to High(a) do begin
    last := Length(s) - i * WIDTH;
    first := Max(1, last - WIDTH + 1);
    a[i] := StrToInt(Copy(s, first, last - first + 1));  // @cut
  end;
  Result := Trim(a);
end;

// @piece toText
function ToText(c: TLimbs): string;
var s: string; i: Integer;
begin
  s := IntToStr(c[High(c)]);  // @print-top
  for i := High(c) - 1 downto 0 do
    s := s + Format('%.*d', [WIDTH, c[i]]);  // @print
  Result := s;
end;
