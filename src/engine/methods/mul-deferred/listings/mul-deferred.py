# @piece multiply
def multiply(a, b):
    c = [0] * (len(a) + len(b))
    for j in range(len(b)):
        for i in range(len(a)):
            c[i + j] += a[i] * b[j]  # @product.cell
    for k in range(len(c) - 1):
        c[k + 1] += c[k] // BASE  # @carry.next
        c[k] %= BASE  # @carry.keep
    return trim(c)
