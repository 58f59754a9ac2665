# @piece multiply
def multiply(a, b):
    c = [0] * (len(a) + len(b))
    for j in range(len(b)):
        for i in range(len(a)):
            c[i + j] += a[i] * b[j]  # @product.cell
            c[i + j + 1] += c[i + j] // BASE  # @carry.next
            c[i + j] %= BASE  # @carry.keep
    return trim(c)
