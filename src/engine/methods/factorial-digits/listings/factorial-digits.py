# @piece preamble
import re
import sys
from math import e, floor, log, log10, pi


# @piece sureFloor
def sure_floor(x):
    # Below 10^8, no log10(n!) is near enough to a whole number to be miscounted.
    if x < 1e8:
        return floor(x)
    error = x * 1e-15
    if floor(x - error) != floor(x + error):
        fail("A float is too coarse to count these digits.")
    return floor(x)


# @piece factorialDigits
def factorial_digits(n):
    if n < 2:
        return 1  # @digit-count-one
    power = n * log10(n / e)  # @term-main
    root = log10(2 * pi * n) / 2  # @term-root
    correction = 1 / (12 * n * log(10))  # @term-correction
    total = power + root + correction  # @term-total
    return sure_floor(total) + 1  # @digit-count


# @piece main
def main():
    count, *words = read_words()
    if len(words) != to_integer(count, 10**9):
        fail("The count does not match the cases.")
    for word in words:
        print(factorial_digits(to_integer(word, 10**15)))


main()
