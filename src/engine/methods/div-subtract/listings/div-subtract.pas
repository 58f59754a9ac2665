// @piece divide
procedure Divide(a, b: TLimbs; out c, left: TLimbs);
var padded: TLimbs; shift: Integer;
begin
  c := Zeros(Max(1, Length(a) - Length(b) + 1));
  left := a;
  for shift := High(c) downto 0 do begin
    padded := Concat(Zeros(shift), b);  // @shift
    while not IsLess(left, padded) do begin  // @trial-fails
      left := Subtract(left, padded);  // @trial
      Inc(c[shift]);  // @trial.count
    end;
  end;
  c := Trim(c);
end;  // @remainder
