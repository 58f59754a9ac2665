// @piece multiply
function Multiply(a, b: TLimbs): TLimbs;
var rows: TRows = nil; row: TLimbs; j: Integer;
begin
  SetLength(rows, Length(b));
  for j := 0 to High(b) do begin
    row := MultiplyShort(a, b[j]);  // @row
    rows[j] := Concat(Zeros(j), row);
  end;
  Result := Trim(AddAll(rows));
end;
