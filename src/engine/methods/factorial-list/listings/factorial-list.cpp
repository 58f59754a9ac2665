// @piece node
struct Node {
  Cell value;
  Node* next = nullptr;
};

// @piece toArray
// Frees the list as it goes.
Limbs toArray(Node* p) {
  Limbs c;
  while (p) {
    c.push_back(p->value);
    Node* next = p->next;
    delete p;
    p = next;
  }
  return c;
}

// @piece factorial
Limbs factorial(int n) {
  Node *head = new Node{1}, *tail = head;  // @start
  for (int k = 2; k <= n; k++) {  // @factor
    Cell carry = 0;
    for (Node* p = head; p; p = p->next) {
      p->value = p->value * k + carry;  // @product
      carry = p->value / BASE;  // @carry
      p->value %= BASE;  // @carry.keep
    }
    for (; carry > 0; carry /= BASE) {
      tail->next = new Node{carry % BASE};  // @unpack
      tail = tail->next;
    }
  }
  return toArray(head);
}
