// @piece subtract
function Subtract(a, b: TLimbs): TLimbs;
var c: TLimbs; top, borrow: Int64; i: Integer;
begin
  c := Zeros(Length(a));
  borrow := 0;
  for i := 0 to High(a) do begin
    top := a[i] - borrow;
    borrow := Ord(top < Limb(b, i));  // @borrow
    if borrow = 1 then Inc(top, BASE);  // @borrow.receive
    c[i] := top - Limb(b, i);  // @difference
  end;
  Result := Trim(c);
end;
