# @piece main
def main():
    for word in read_words():
        print(solve(word))


main()
