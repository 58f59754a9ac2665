# @piece subtract
def subtract(a, b):
    a, c = a.copy(), []
    for i in range(len(a)):
        if a[i] < limb(b, i):
            lender = i + 1
            while a[lender] == 0:
                lender += 1
            for k in range(lender, i, -1):
                a[k] -= 1  # @borrow.lend
                a[k - 1] += BASE  # @borrow.receive
        c.append(a[i] - limb(b, i))  # @difference
    return trim(c)
