// @piece main
var s: string;
begin
  for s in ReadWords do WriteLn(Solve(s));
end.
