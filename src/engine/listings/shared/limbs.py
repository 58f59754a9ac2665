# @piece limb
def limb(a, i):
    return a[i] if i < len(a) else 0


# @piece trim
def trim(c):
    while len(c) > 1 and c[-1] == 0:
        c.pop()  # @trim
    return c


# @piece isLess
def is_less(a, b):
    if len(a) != len(b):
        return len(a) < len(b)  # @compare-lengths
    for i in reversed(range(len(a))):
        if a[i] != b[i]:
            return a[i] < b[i]  # @compare-limbs
    return False  # @compare-equal
