// @piece add
function Add(a, b: TLimbs): TLimbs;
var c: TLimbs; carry: Int64 = 0; i: Integer;
begin
  c := Zeros(Max(Length(a), Length(b)));
  for i := 0 to High(c) do begin
    c[i] := Limb(a, i) + Limb(b, i) + carry;  // @column
    carry := c[i] div BASE;  // @carry
    c[i] := c[i] mod BASE;  // @carry.keep
  end;
  if carry > 0 then Push(c, carry);  // @unpack.whole
  Result := c;
end;

// @piece addAll
function AddAll(rows: TRows): TLimbs;
var c, row: TLimbs; carry: Int64 = 0; i: Integer;
begin
  c := nil;
  for row in rows do
    SetLength(c, Max(Length(c), Length(row)));
  for i := 0 to High(c) do begin
    for row in rows do Inc(c[i], Limb(row, i));  // @column.terms
    Inc(c[i], carry);  // @column.carried
    carry := c[i] div BASE;  // @carry
    c[i] := c[i] mod BASE;  // @carry.keep
  end;
  while carry > 0 do begin
    Push(c, carry mod BASE);  // @unpack
    carry := carry div BASE;  // @unpack.rest
  end;
  Result := c;
end;
