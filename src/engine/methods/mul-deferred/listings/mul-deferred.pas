// @piece spill
// Only 9 products of nine-digit limbs fit 64 bits, so a nearly full cell carries early.
procedure Spill(var c: TLimbs; k: Integer);
begin
  if c[k] < 8000000000000000000 then Exit;
  Inc(c[k + 1], c[k] div BASE);
  c[k] := c[k] mod BASE;
end;

// @piece multiply
function Multiply(a, b: TLimbs): TLimbs;
var c: TLimbs; i, j, k: Integer;
begin
  c := Zeros(Length(a) + Length(b));
  for j := 0 to High(b) do
    for i := 0 to High(a) do begin
      Inc(c[i + j], a[i] * b[j]);  // @product.cell
      Spill(c, i + j);  // only if 64 bits run out  // @wide
    end;
  for k := 0 to High(c) - 1 do begin
    Inc(c[k + 1], c[k] div BASE);  // @carry.next
    c[k] := c[k] mod BASE;  // @carry.keep
  end;
  Result := Trim(c);
end;
