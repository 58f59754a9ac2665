# @piece add
def add(a, b):
    c = [0] * max(len(a), len(b))
    carry = 0
    for i in range(len(c)):
        c[i] = limb(a, i) + limb(b, i) + carry  # @column
        carry = c[i] // BASE  # @carry
        c[i] %= BASE  # @carry.keep
    if carry > 0:
        c.append(carry)  # @unpack.whole
    return c


# @piece addAll
def add_all(rows):
    c = [0] * max(map(len, rows))
    carry = 0
    for i in range(len(c)):
        c[i] = sum(limb(r, i) for r in rows) + carry  # @column
        carry = c[i] // BASE  # @carry
        c[i] %= BASE  # @carry.keep
    while carry > 0:
        c.append(carry % BASE)  # @unpack
        carry //= BASE  # @unpack.rest
    return c
