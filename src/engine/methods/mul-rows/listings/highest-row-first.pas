// @piece multiply
function Multiply(a, b: TLimbs): TLimbs;
var rows: TRows = nil; row: TLimbs; j: Integer;
begin
  SetLength(rows, Length(b));
  for j := High(b) downto 0 do begin
    row := MultiplyShort(a, b[j]);  // @row
    rows[j] := Concat(Zeros(j), row);
  end;
  Result := Trim(AddAll(rows));
end;
