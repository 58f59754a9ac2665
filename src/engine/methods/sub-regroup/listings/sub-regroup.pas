// @piece subtract
function Subtract(a, b: TLimbs): TLimbs;
var c: TLimbs; i, k, lender: Integer;
begin
  a := Copy(a);
  c := Zeros(Length(a));
  for i := 0 to High(a) do begin
    if a[i] < Limb(b, i) then begin
      lender := i + 1;
      while a[lender] = 0 do Inc(lender);
      for k := lender downto i + 1 do begin
        Dec(a[k]);  // @borrow.lend
        Inc(a[k - 1], BASE);  // @borrow.receive
      end;
    end;
    c[i] := a[i] - Limb(b, i);  // @difference
  end;
  Result := Trim(c);
end;
