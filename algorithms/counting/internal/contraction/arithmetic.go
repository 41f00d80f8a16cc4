package contraction

import (
	"math"
	"math/bits"
)

// An arithmetic works on numbers that are slices of words.
type arithmetic interface {
	// addProduct adds x times y to a sum that has room for it. Words of 0 are the number 0.
	addProduct(sum, x, y []uint64)
	// sumBits returns the room for a sum of 2^termBits products.
	sumBits(xBits, yBits, termBits int) int
	// mostBits returns the room for the largest of some numbers that lie end to end.
	mostBits(numbers []uint64, words int) int
}

// integers are in two's complement, least word first.
type integers struct{}

// signWord returns the word with which an integer goes on beyond its last.
func signWord(x []uint64) uint64 { return uint64(int64(x[len(x)-1]) >> 63) }

func (integers) addProduct(sum, x, y []uint64) {
	if len(sum) == 1 { // Most sums are this short.
		sum[0] += x[0] * y[0]
		return
	}
	if signWord(x)|signWord(y) != 0 { // With as many words as the sum, the signs take care of themselves.
		var room [2][8]uint64
		x, y = resized(room[0][:0], x, len(x), len(sum)), resized(room[1][:0], y, len(y), len(sum))
	}
	for shift, factor := range y {
		into, carry := sum[shift:], uint64(0)
		for i := range into {
			var high, low, overflow uint64
			if i < len(x) {
				high, low = bits.Mul64(x[i], factor)
			} else if carry == 0 {
				break
			}
			low, overflow = bits.Add64(low, carry, 0)
			high += overflow
			into[i], overflow = bits.Add64(into[i], low, 0)
			carry = high + overflow
		}
	}
}

func (integers) sumBits(xBits, yBits, termBits int) int { return xBits + yBits + termBits }

func (integers) mostBits(numbers []uint64, words int) int {
	most := 0
	for ; len(numbers) > 0; numbers = numbers[words:] {
		sign, top := signWord(numbers[:words]), words-1
		for top > 0 && numbers[top] == sign {
			top--
		}
		most = max(most, 64*top+bits.Len64(numbers[top]^sign))
	}
	return most + 1
}

// reals have three words: a float64, the same sum with each term's absolute value, and a binary exponent that both share.
type reals struct{}

const realBits = 3 * 64

func unpackReal(x []uint64) (value, magnitude float64, exponent int) {
	return math.Float64frombits(x[0]), math.Float64frombits(x[1]), int(int64(x[2]))
}

// packReal keeps the magnitude so near 1 that a product of two can neither overflow nor underflow.
func packReal(x []uint64, value, magnitude float64, exponent int) {
	if magnitude < 0x1p-200 || magnitude > 0x1p200 {
		fraction, shift := math.Frexp(magnitude)
		value, magnitude, exponent = math.Ldexp(value, -shift), fraction, exponent+shift
	}
	x[0], x[1], x[2] = math.Float64bits(value), math.Float64bits(magnitude), uint64(exponent)
}

func (reals) addProduct(sum, x, y []uint64) {
	xValue, xMagnitude, xExponent := unpackReal(x)
	yValue, yMagnitude, yExponent := unpackReal(y)
	value, magnitude, exponent := xValue*yValue, xMagnitude*yMagnitude, xExponent+yExponent
	sumValue, sumMagnitude, sumExponent := unpackReal(sum)
	switch gap := sumExponent - exponent; {
	case gap == 0 || sumMagnitude == 0:
	case gap > 0:
		value, magnitude, exponent = math.Ldexp(value, -gap), math.Ldexp(magnitude, -gap), sumExponent
	default:
		sumValue, sumMagnitude = math.Ldexp(sumValue, gap), math.Ldexp(sumMagnitude, gap)
	}
	packReal(sum, sumValue+value, sumMagnitude+magnitude, exponent)
}

func (reals) sumBits(_, _, _ int) int { return realBits }

func (reals) mostBits([]uint64, int) int { return realBits }
