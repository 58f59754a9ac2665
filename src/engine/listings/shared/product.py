# @piece solve
def solve(x, y):
    a = to_limbs(digits_of(x))
    b = to_limbs(digits_of(y))
    minus = (x[0] == "-") != (y[0] == "-")  # @sign
    return with_sign(minus, to_text(multiply(a, b)))
