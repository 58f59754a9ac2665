// @piece factorial
function Factorial(n: Integer): TLimbs;
var c: TLimbs; carry: Int64; i, k: Integer;
begin
  c := [1];  // @start
  for k := 2 to n do begin  // @factor
    carry := 0;
    for i := 0 to High(c) do begin
      c[i] := c[i] * k + carry;  // @product
      carry := c[i] div BASE;  // @carry
      c[i] := c[i] mod BASE;  // @carry.keep
    end;
    while carry > 0 do begin
      Push(c, carry mod BASE);  // @unpack
      carry := carry div BASE;  // @unpack.rest
    end;
  end;
  Result := c;
end;

// @piece solve
function Solve(x: string): string;
begin
  Result := ToText(Factorial(ToInteger(x, 1000000)));
end;
