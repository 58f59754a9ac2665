# @piece difference
def difference(a, b):
    minus = is_less(a, b)
    if minus:
        a, b = b, a  # @swap
    return with_sign(minus, to_text(subtract(a, b)))


# @piece signedSum
def signed_sum(a, minus_a, b, minus_b):
    if minus_a == minus_b:  # @sign
        return with_sign(minus_a, to_text(add(a, b)))
    if minus_a:
        return difference(b, a)
    return difference(a, b)


# @piece solve
def solve(x, y):
    a = to_limbs(digits_of(x))
    b = to_limbs(digits_of(y))
    return signed_sum(a, x[0] == "-", b, y[0] == "-")
