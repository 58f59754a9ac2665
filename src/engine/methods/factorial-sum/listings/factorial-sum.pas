// @piece factorialSum
function FactorialSum(n: Integer): TLimbs;
var term, total: TLimbs; k: Integer;
begin
  term := [1];
  total := [Ord(n > 0)];  // @start
  for k := 2 to n do begin
    term := MultiplyShort(term, k);  // @factor
    total := Add(total, term);  // @accumulate
  end;
  Result := total;
end;

// @piece solve
function Solve(x: string): string;
begin
  Result := ToText(FactorialSum(ToInteger(x, 100000)));
end;
