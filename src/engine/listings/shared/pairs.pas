// @piece main
var words: TStringArray; i: Integer;
begin
  words := ReadWords;
  if Length(words) <> 2 then begin
    if Length(words) <> 1 + 2 * ToInteger(words[0], 1000000000) then
      Fail('The count does not match the cases.');
    Delete(words, 0, 1);
  end;
  for i := 0 to Length(words) div 2 - 1 do
    WriteLn(Solve(words[2 * i], words[2 * i + 1]));
end.
