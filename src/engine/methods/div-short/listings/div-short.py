# @piece divideShort
def divide_short(a, b):
    c = [0] * len(a)
    left = 0
    for i in reversed(range(len(a))):
        part = left * BASE + a[i]  # @divide
        c[i] = part // b  # @divide.limb
        left = part % b  # @pass
    return trim(c), left  # @remainder


# @piece solve
def solve(x, y):
    a = to_limbs(digits_of(x))
    b = to_integer(digits_of(y), 2**32 - 1)
    if b == 0:
        fail("Division by zero.")
    minus = (x[0] == "-") != (y[0] == "-")  # @sign
    c, left = divide_short(a, b)
    text = with_sign(minus, to_text(c))
    if WITH_REMAINDER:
        text += " " + with_sign(x[0] == "-", str(left))
    return text
