# @piece preamble
import re
import sys


# @piece base
BASE = 10


# @piece width
WIDTH = 1  # decimal digits in a limb


# @piece withRemainder
WITH_REMAINDER = False  # print "q r" in place of "q"
