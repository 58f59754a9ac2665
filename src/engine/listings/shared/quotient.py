# @piece solve
def solve(x, y):
    a = to_limbs(digits_of(x))
    b = to_limbs(digits_of(y))
    if b == [0]:
        fail("Division by zero.")
    minus = (x[0] == "-") != (y[0] == "-")  # @sign
    c, left = divide(a, b)
    text = with_sign(minus, to_text(c))
    if WITH_REMAINDER:
        text += " " + with_sign(x[0] == "-", to_text(left))
    return text
