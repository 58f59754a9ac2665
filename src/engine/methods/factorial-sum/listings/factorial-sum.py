# @piece factorialSum
def factorial_sum(n):
    term = [1]
    total = [1 if n > 0 else 0]  # @start
    for k in range(2, n + 1):
        term = multiply_short(term, k)  # @factor
        total = add(total, term)  # @accumulate
    return total


# @piece solve
def solve(x):
    return to_text(factorial_sum(to_integer(x, 10**5)))
