// @piece fail
procedure Fail(reason: string);
begin
  WriteLn(StdErr, reason);
  Halt(2);
end;

// @piece digitsOf
function DigitsOf(s: string): string;
begin
  if s[1] in ['+', '-'] then Delete(s, 1, 1);
  Result := s;
end;

// @piece readWords
function ReadWords: TStringArray;
var line, s: string; digit: Char;
begin
  Result := nil;
  while not Eof do begin
    ReadLn(line);
    // Some editors put a mark at the start of a file.
    if Copy(line, 1, 3) = #$EF#$BB#$BF then Delete(line, 1, 3);
    for s in line.Split([' ', #9, #13]) do begin
      if s = '' then Continue;
      if DigitsOf(s) = '' then Fail('Not a whole number: ' + s);
      for digit in DigitsOf(s) do
        if not (digit in ['0'..'9']) then Fail('Not a whole number: ' + s);
      Insert(s, Result, Length(Result));
    end;
  end;
  if Result = nil then Fail('The input is empty.');
end;

// @piece toInteger
function ToInteger(s: string; most: Int64): Int64;
begin
  if not TryStrToInt64(s, Result) or (Result < 0) or (Result > most) then
    Fail('Not from 0 to ' + IntToStr(most) + ': ' + s);
end;

// @piece withSign
function WithSign(minus: Boolean; s: string): string;
begin
  if minus and (s <> '0') then
    s := '-' + s;  // @negate
  Result := s;
end;
