# @piece solve
def solve(x, y):
    a = to_limbs(digits_of(x))
    b = to_limbs(digits_of(y))
    # Subtracting a number is adding its opposite.
    return signed_sum(a, x[0] == "-", b, y[0] != "-")
