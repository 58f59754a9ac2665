# @piece toLimbs
def to_limbs(text):
    a = []
    for end in range(len(text), 0, -WIDTH):
        start = max(0, end - WIDTH)
        a.append(int(text[start:end]))  # @cut
    return trim(a)


# @piece toText
def to_text(c):
    text = str(c[-1])  # @print-top
    for i in reversed(range(len(c) - 1)):
        text += str(c[i]).zfill(WIDTH)  # @print
    return text
