# @piece divide
def divide(a, b):
    c = [0] * max(1, len(a) - len(b) + 1)
    left = a
    for shift in reversed(range(len(c))):
        padded = [0] * shift + b  # @shift
        while not is_less(left, padded):  # @trial-fails
            left = subtract(left, padded)  # @trial
            c[shift] += 1  # @trial.count
    return trim(c), left  # @remainder
