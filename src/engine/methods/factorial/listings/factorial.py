# @piece factorial
def factorial(n):
    c = [1]  # @start
    for k in range(2, n + 1):  # @factor
        carry = 0
        for i in range(len(c)):
            c[i] = c[i] * k + carry  # @product
            carry = c[i] // BASE  # @carry
            c[i] %= BASE  # @carry.keep
        while carry > 0:
            c.append(carry % BASE)  # @unpack
            carry //= BASE  # @unpack.rest
    return c


# @piece solve
def solve(x):
    return to_text(factorial(to_integer(x, 10**6)))
