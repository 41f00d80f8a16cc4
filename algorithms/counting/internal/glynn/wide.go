package glynn

import (
	"math/big"
	"math/bits"
	"slices"
)

// A wide is a number modulo 2²⁵⁶, least word first.
type wide [4]uint64

// magnitudes has each factor of each lane. A factor that the matrix does not have is 1.
type magnitudes [mostFactors][lanes]uint64

// addProducts adds the product of the factors of each chosen lane.
func (w *wide) addProducts(sizes *magnitudes, factors int, chosen uint64) {
	const few = 3
	if factors <= few {
		w.addProductsOfThree(sizes, chosen)
		return
	}
	for ; chosen != 0; chosen &= chosen - 1 {
		lane := bits.TrailingZeros64(chosen) % lanes
		product := wide{sizes[0][lane]}
		for i := 1; i < factors; i++ {
			product.multiply(sizes[i][lane])
		}
		w.add(&product)
	}
}

// addProductsOfThree keeps the sum in registers. A factor has 60 bits at most, so 64 products fit into three words.
func (w *wide) addProductsOfThree(sizes *magnitudes, chosen uint64) {
	var sum0, sum1, sum2 uint64
	for ; chosen != 0; chosen &= chosen - 1 {
		lane := bits.TrailingZeros64(chosen) % lanes
		high, low := bits.Mul64(sizes[0][lane], sizes[1][lane])
		lowHigh, lowLow := bits.Mul64(low, sizes[2][lane])
		var carry uint64
		sum0, carry = bits.Add64(sum0, lowLow, 0)
		sum1, carry = bits.Add64(sum1, lowHigh, carry)
		sum2, _ = bits.Add64(sum2, 0, carry)
		highHigh, highLow := bits.Mul64(high, sizes[2][lane])
		sum1, carry = bits.Add64(sum1, highLow, 0)
		sum2, _ = bits.Add64(sum2, highHigh, carry)
	}
	w.add(&wide{sum0, sum1, sum2})
}

func (w *wide) multiply(factor uint64) { multiplyWords(w[:], factor) }

// multiplyWords multiplies a number in place, and returns the word that does not fit.
func multiplyWords(words []uint64, factor uint64) (carry uint64) {
	for i := range words {
		high, low := bits.Mul64(words[i], factor)
		words[i], carry = bits.Add64(low, carry, 0)
		carry += high
	}
	return carry
}

func (w *wide) add(x *wide) {
	var carry uint64
	for i := range w {
		w[i], carry = bits.Add64(w[i], x[i], carry)
	}
}

func (w *wide) big() *big.Int { return fromWords(w[:]) }

// fromWords takes the least word first.
func fromWords(words []uint64) *big.Int {
	x := new(big.Int)
	for _, word := range slices.Backward(words) {
		x.Lsh(x, 64).Or(x, new(big.Int).SetUint64(word))
	}
	return x
}
