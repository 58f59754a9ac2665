# @piece multiply
def multiply(a, b):
    rows = []
    for j in reversed(range(len(b))):
        row = multiply_short(a, b[j])  # @row
        rows.append([0] * j + row)
    return trim(add_all(rows))
