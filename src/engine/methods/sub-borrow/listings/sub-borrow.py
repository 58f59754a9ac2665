# @piece subtract
def subtract(a, b):
    c = [0] * len(a)
    borrow = 0
    for i in range(len(a)):
        top = a[i] - borrow
        borrow = 0
        if top < limb(b, i):  # @borrow
            top += BASE  # @borrow.receive
            borrow = 1  # @borrow.owe
        c[i] = top - limb(b, i)  # @difference
    return trim(c)
