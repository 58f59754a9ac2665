# @piece firstPlace
def first_place(a, b):
    i = max(0, len(a) - len(b))
    return i - 1 if i > 0 and is_less(a[i:], b) else i


# @piece leading
def leading(a, skip):
    value = 0
    for x in reversed(a[skip:]):
        value = value * BASE + x
    return value


# @piece estimate
def estimate(left, b):
    # Dropping the same low limbs from both never makes the guess too small.
    kept = 1 if BASE <= 10 and b[-1] > 1 else 2
    skip = max(0, len(b) - kept)
    return min(leading(left, skip) // leading(b, skip), BASE - 1)


# @piece divide
def divide(a, b):
    first = first_place(a, b)
    c = [0] * (first + 1)
    left = a[first:]  # @take
    for i in range(first, -1, -1):
        if i < first:
            left = trim([a[i]] + left)  # @bring-down
        if is_less(left, b):  # @zero
            continue  # @zero.skip
        c[i] = estimate(left, b)  # @estimate
        product = multiply_short(b, c[i])
        while is_less(left, product):  # @check
            c[i] -= 1  # @correct
            product = subtract(product, b)
        left = subtract(left, product)  # @subtract
    return c, left  # @remainder
