# @piece main
def main():
    words = read_words()
    if len(words) != 2:
        count = to_integer(words.pop(0), 10**9)
        if len(words) != 2 * count:
            fail("The count does not match the cases.")
    for x, y in zip(words[::2], words[1::2]):
        print(solve(x, y))


main()
