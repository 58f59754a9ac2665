// @piece multiply
function Multiply(a, b: TLimbs): TLimbs;
var c: TLimbs; i, j: Integer;
begin
  c := Zeros(Length(a) + Length(b));
  for j := 0 to High(b) do
    for i := 0 to High(a) do begin
      Inc(c[i + j], a[i] * b[j]);  // @product.cell
      Inc(c[i + j + 1], c[i + j] div BASE);  // @carry.next
      c[i + j] := c[i + j] mod BASE;  // @carry.keep
    end;
  Result := Trim(c);
end;
