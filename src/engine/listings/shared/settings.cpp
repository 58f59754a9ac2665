// @piece preamble
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

using Cell = long long;
using Limbs = vector<Cell>;

// @piece base
const Cell BASE = 10;

// @piece width
const int WIDTH = 1;  // decimal digits in a limb

// @piece withRemainder
const bool WITH_REMAINDER = false;  // print "q r" in place of "q"
