// @piece firstPlace
function FirstPlace(a, b: TLimbs): Integer;
begin
  Result := Max(0, Length(a) - Length(b));
  if (Result > 0) and IsLess(Copy(a, Result), b) then Dec(Result);
end;

// @piece leading
function Leading(a: TLimbs; skip: Integer): Double;
var i: Integer;
begin
  Result := 0;
  for i := High(a) downto skip do Result := Result * BASE + a[i];
end;

// @piece estimate
// Dropping the same low limbs from both never makes the guess too small.
function Estimate(left, b: TLimbs): Int64;
var kept, skip: Integer; ratio: Double;
begin
  if (BASE <= 10) and (b[High(b)] > 1) then kept := 1 else kept := 2;
  skip := Max(0, Length(b) - kept);
  ratio := Leading(left, skip) / Leading(b, skip);
  ratio := ratio + 1e-5;  // nor may rounding  // @wide
  Result := Min(Trunc(ratio), Int64(BASE - 1));
end;

// @piece divide
procedure Divide(a, b: TLimbs; out c, left: TLimbs);
var product: TLimbs; first, i: Integer;
begin
  first := FirstPlace(a, b);
  c := Zeros(first + 1);
  left := Copy(a, first);  // @take
  for i := first downto 0 do begin
    if i < first then Insert(a[i], left, 0);  // @bring-down
    left := Trim(left);
    if IsLess(left, b) then Continue;  // @zero
    c[i] := Estimate(left, b);  // @estimate
    product := MultiplyShort(b, c[i]);
    while IsLess(left, product) do begin  // @check
      Dec(c[i]);  // @correct
      product := Subtract(product, b);
    end;
    left := Subtract(left, product);  // @subtract
  end;
end;  // @remainder
