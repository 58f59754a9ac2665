# @piece node
class Node:
    def __init__(self, value):
        self.value = value
        self.next = None


# @piece toArray
def to_array(node):
    c = []
    while node:
        c.append(node.value)
        node = node.next
    return c


# @piece factorial
def factorial(n):
    head = tail = Node(1)  # @start
    for k in range(2, n + 1):  # @factor
        p, carry = head, 0
        while p:
            p.value = p.value * k + carry  # @product
            carry = p.value // BASE  # @carry
            p.value %= BASE  # @carry.keep
            p = p.next
        while carry > 0:
            tail.next = Node(carry % BASE)  # @unpack
            carry //= BASE  # @unpack.rest
            tail = tail.next
    return to_array(head)
