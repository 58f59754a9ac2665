// @piece pNode
type
  PNode = ^TNode;
  TNode = record
    value: Int64;
    next: PNode;
  end;

// @piece newNode
function NewNode(value: Int64): PNode;
begin
  New(Result);
  Result^.value := value;
  Result^.next := nil;
end;

// @piece toArray
// Frees the list as it goes.
function ToArray(p: PNode): TLimbs;
var next: PNode;
begin
  Result := nil;
  while p <> nil do begin
    Push(Result, p^.value);
    next := p^.next;
    Dispose(p);
    p := next;
  end;
end;

// @piece factorial
function Factorial(n: Integer): TLimbs;
var head, tail, p: PNode; carry: Int64; k: Integer;
begin
  head := NewNode(1);  // @start
  tail := head;
  for k := 2 to n do begin  // @factor
    carry := 0;
    p := head;
    while p <> nil do begin
      p^.value := p^.value * k + carry;  // @product
      carry := p^.value div BASE;  // @carry
      p^.value := p^.value mod BASE;  // @carry.keep
      p := p^.next;
    end;
    while carry > 0 do begin
      tail^.next := NewNode(carry mod BASE);  // @unpack
      carry := carry div BASE;  // @unpack.rest
      tail := tail^.next;
    end;
  end;
  Result := ToArray(head);
end;
