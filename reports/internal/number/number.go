// Package number writes numbers for readers: one at a time, or a column of them with even digits.
package number

import (
	"math"
	"slices"
	"strconv"
)

// IsFinite reports whether x is neither NaN nor infinite.
func IsFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// Format writes x with so many significant digits, and more where that
// would show a value that is not 1 as 1, since a quality of 1 means optimal.
func Format(x float64, digits int) string {
	size := math.Abs(x)
	if isWhole(x) {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	if size < 1e-6 || size >= 1e15 {
		return strconv.FormatFloat(x, 'e', digits-1, 64)
	}
	return strconv.FormatFloat(x, 'f', max(decimalsFor(x, digits), decimalsOffOne(x)), 64)
}

func isWhole(x float64) bool { return x == math.Trunc(x) && math.Abs(x) < 1e15 }

func exponent(x float64) int { return int(math.Floor(math.Log10(math.Abs(x)))) }

// decimalsFor returns how many decimals give a number other than 0 so many significant digits.
func decimalsFor(x float64, digits int) int { return max(digits-1-exponent(x), 0) }

// decimalsOffOne returns how many decimals tell x from 1, up to nine.
func decimalsOffOne(x float64) (decimals int) {
	for decimals < 9 && x != 1 && math.Abs(x-1) < 0.5*math.Pow10(-decimals) {
		decimals++
	}
	return decimals
}

// A Style gives all the numbers of a column the same digits after the point.
type Style struct {
	Decimals int
	// Scientific numbers have one digit before the point, and an exponent.
	Scientific bool
}

// StyleOf returns the shortest style in which the largest of some values has three significant digits, the smallest two,
// and none passes for 1. It also has a digit more than unit, unless that is 0. Whole numbers need no decimals.
// Values too far apart or too extreme for that get exponents.
func StyleOf(values []float64, unit float64) Style {
	const mostDigits, mostDecimals = 9, 9
	values = slices.DeleteFunc(slices.Clone(values), func(x float64) bool { return x == 0 || !IsFinite(x) })
	if !slices.ContainsFunc(values, func(x float64) bool { return !isWhole(x) }) {
		return Style{}
	}
	var decimals int
	var largest float64
	for _, x := range values {
		decimals = max(decimals, decimalsFor(x, 2), decimalsOffOne(x))
		largest = max(largest, math.Abs(x))
	}
	decimals = max(decimals, decimalsFor(largest, 3), 1)
	if largest >= 1000 && !slices.ContainsFunc(values, func(x float64) bool { return math.Abs(x) < 100 }) {
		decimals = 0
	}
	if unit > 0 {
		decimals = max(decimals, 1-exponent(unit*1.001))
	}
	if largest >= 1e15 || decimals > mostDecimals || decimals > 1 && exponent(largest)+1+decimals > mostDigits+1 {
		return Style{Decimals: 2, Scientific: true}
	}
	return Style{Decimals: decimals}
}

// Format writes x in the style.
func (s Style) Format(x float64) string {
	if s.Scientific {
		return strconv.FormatFloat(x, 'e', s.Decimals, 64)
	}
	return strconv.FormatFloat(x, 'f', s.Decimals, 64)
}

// RoundOut rounds a positive number to one digit, with math.Floor or math.Ceil.
func RoundOut(x float64, round func(float64) float64) float64 {
	unit := math.Pow10(exponent(x))
	return round(x/unit) * unit
}
