// Package ball has real numbers of any size with a bound on their error.
package ball

import (
	"math"
	"math/big"
)

// Roundoff bounds the relative error of one operation on float64s, and that of reading one from its decimal digits.
// It is a hundredth more than the true bound, which covers the terms of second order and the rounding of the bounds themselves.
const Roundoff = 1.01 / (1 << 53)

// precision is so great that the rounding of a midpoint vanishes beside a [Roundoff].
const precision = 128

// A Ball stands for a number that is at most Radius away from Mid.
type Ball struct{ Mid, Radius *big.Float }

// Float returns x·2^exponent.
func Float(x float64, exponent int) *big.Float {
	f := big.NewFloat(x).SetPrec(precision)
	return f.SetMantExp(f, exponent)
}

// Around returns the ball for the result of a calculation in which each term was rounded at most so many times.
// The magnitude is the sum of the terms' absolute values.
func Around(result, magnitude *big.Float, roundings float64) Ball {
	return Ball{Float(0, 0).Set(result), times(magnitude, Float(math.Expm1(roundings*Roundoff), 0))}
}

// Times returns a ball that holds the product of any two numbers from a and b.
func (a Ball) Times(b Ball) Ball {
	radius := times(a.Radius, b.Radius)
	radius.Add(radius, times(a.Radius, new(big.Float).Abs(b.Mid)))
	radius.Add(radius, times(b.Radius, new(big.Float).Abs(a.Mid)))
	return Ball{times(a.Mid, b.Mid), radius}
}

func times(x, y *big.Float) *big.Float { return Float(0, 0).Mul(x, y) }
