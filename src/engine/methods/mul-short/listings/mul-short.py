# @piece multiplyShort
def multiply_short(a, b):
    c = [0] * len(a)
    carry = 0
    for i in range(len(a)):
        c[i] = a[i] * b + carry  # @product
        carry = c[i] // BASE  # @carry
        c[i] %= BASE  # @carry.keep
    while carry > 0:
        c.append(carry % BASE)  # @unpack
        carry //= BASE  # @unpack.rest
    return trim(c)


# @piece solve
def solve(x, y):
    a = to_limbs(digits_of(x))
    b = to_integer(digits_of(y), 2**32 - 1)
    minus = (x[0] == "-") != (y[0] == "-")  # @sign
    return with_sign(minus, to_text(multiply_short(a, b)))
