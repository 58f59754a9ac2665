# @piece fail
def fail(reason):
    print(reason, file=sys.stderr)
    sys.exit(2)


# @piece readWords
def read_words():
    # This encoding drops the mark that some editors put at the start of a file.
    words = sys.stdin.buffer.read().decode("utf-8-sig", "replace").split()
    if not words:
        fail("The input is empty.")
    for word in words:
        if not re.fullmatch("[-+]?[0-9]+", word):
            fail("Not a whole number: " + word)
    return words


# @piece digitsOf
def digits_of(text):
    return text.lstrip("+-").lstrip("0") or "0"


# @piece toInteger
def to_integer(text, most):
    if len(digits_of(text)) > 18 or not 0 <= int(text) <= most:
        fail(f"Not from 0 to {most}: {text}")
    return int(text)


# @piece withSign
def with_sign(minus, text):
    if minus and text != "0":
        return "-" + text  # @negate
    return text
