# @piece rebase
def rebase(a, old, new):
    c = [0]
    for carry in reversed(a):
        for i in range(len(c)):
            carry, c[i] = divmod(c[i] * old + carry, new)
        while carry > 0:
            c.append(carry % new)
            carry //= new
    return c


# @piece toLimbs
def to_limbs(text):
    return rebase([int(digit) for digit in reversed(text)], 10, BASE)


# @piece toText
def to_text(c):
    return "".join(map(str, reversed(rebase(c, BASE, 10))))
