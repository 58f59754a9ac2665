# @piece factorial
def factorial(n):
    c = [1]  # @start
    while is_less([1], n):
        c = multiply(c, n)  # @factor.n
        n = subtract(n, [1])  # @decrement
    return c  # @result


# @piece solve
def solve(x):
    n = to_limbs(digits_of(x))
    if x[0] == "-" and n != [0]:
        fail("A negative number has no factorial.")
    return to_text(factorial(n))
