// @piece preamble
program Longhand;
{$mode objfpc}{$H+}{$Q+}{$R+}

uses SysUtils, Math;

type
  TLimbs = array of Int64;
  TRows = array of TLimbs;

// @piece base
const BASE = 10;

// @piece width
const WIDTH = 1;  // decimal digits in a limb

// @piece withRemainder
const WITH_REMAINDER = False;  // print "q r" in place of "q"
