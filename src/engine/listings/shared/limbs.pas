// @piece zeros
function Zeros(count: Integer): TLimbs;
begin
  Result := nil;
  SetLength(Result, count);
end;

// @piece push
procedure Push(var c: TLimbs; x: Int64);
begin
  SetLength(c, Length(c) + 1);
  c[High(c)] := x;
end;

// @piece limb
function Limb(a: TLimbs; i: Integer): Int64;
begin
  if i < Length(a) then Result := a[i] else Result := 0;
end;

// @piece trim
function Trim(c: TLimbs): TLimbs;
var size: Integer;
begin
  size := Length(c);
  while (size > 1) and (c[size - 1] = 0) do
    Dec(size);  // @trim
  Result := Copy(c, 0, size);
end;

// @piece isLess
function IsLess(a, b: TLimbs): Boolean;
var i: Integer;
begin
  if Length(a) <> Length(b) then
    Exit(Length(a) < Length(b));  // @compare-lengths
  for i := High(a) downto 0 do
    if a[i] <> b[i] then
      Exit(a[i] < b[i]);  // @compare-limbs
  Result := False;  // @compare-equal
end;
