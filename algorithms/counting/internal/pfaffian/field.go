package pfaffian

import (
	"context"
	"math/big"
	"math/bits"
	"sync"
)

// primeBits is the binary logarithm of the primes, rounded down. They lie just below 2^62.
const primeBits = 61

// A field is the whole numbers modulo a prime. An element x is kept as x·2^64 (Montgomery 1985), so that a product needs no division.
type field struct {
	prime   uint64
	inverse uint64 // of the prime, modulo 2^64
	one     uint64
	radix   uint64 // the element 2^64
}

func newField(prime uint64) field {
	f := field{prime: prime, inverse: prime}
	for range 5 { // Each of Newton's steps doubles the correct bits, of which there are three at first.
		f.inverse *= 2 - prime*f.inverse
	}
	f.one = bits.Rem64(1, 0, prime)
	f.radix = bits.Rem64(f.one, 0, prime)
	return f
}

// found has the primes so far, in falling order. To find one takes longer than to use it on a small graph.
var found struct {
	sync.Mutex
	primes []uint64
}

// greatestPrimes returns so many, or fewer if the context ends. Do not change them.
func greatestPrimes(ctx context.Context, count int) []uint64 {
	found.Lock()
	defer found.Unlock()
	for len(found.primes) < count && ctx.Err() == nil {
		limit := uint64(2) << primeBits
		if len(found.primes) > 0 {
			limit = found.primes[len(found.primes)-1]
		}
		found.primes = append(found.primes, primeBelow(limit))
	}
	return found.primes[:min(count, len(found.primes))]
}

// primeBelow returns the greatest one. The test is exact for numbers of one word.
func primeBelow(limit uint64) uint64 {
	candidate := (limit - 2) | 1
	for !new(big.Int).SetUint64(candidate).ProbablyPrime(0) {
		candidate -= 2
	}
	return candidate
}

func (f field) element(e Entry) uint64 {
	x := f.times(uint64(max(e.Mantissa, -e.Mantissa))%f.prime, f.radix)
	if e.Shift > 0 {
		x = f.times(x, f.power(f.plus(f.one, f.one), uint64(e.Shift)))
	}
	if e.Mantissa < 0 {
		return f.minus(0, x)
	}
	return x
}

// residue returns the number from 0 to the prime that an element stands for.
func (f field) residue(x uint64) uint64 { return f.times(x, 1) }

func (f field) minus(x, y uint64) uint64 { return subtract(x, y, f.prime) }

func (f field) plus(x, y uint64) uint64 { return subtract(x, f.prime-y, f.prime) }

// subtract has no branch, which would be mispredicted every other time.
func subtract(x, y, prime uint64) uint64 {
	difference := x - y
	return difference + prime&uint64(int64(difference)>>63)
}

func (f field) times(x, y uint64) uint64 {
	high, low := bits.Mul64(x, y)
	excess, _ := bits.Mul64(low*f.inverse, f.prime)
	return f.minus(high, excess)
}

func (f field) power(x, exponent uint64) uint64 {
	result := f.one
	for ; exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			result = f.times(result, x)
		}
		x = f.times(x, x)
	}
	return result
}

func (f field) reciprocal(x uint64) uint64 { return f.power(x, f.prime-2) }

// A term is an entry of a row that is not 0.
type term struct {
	column int
	value  uint64
}

// subtractMultiple takes factor times some terms off a row. Nearly all the time is spent here, so it spells out [field.times].
func (f field) subtractMultiple(row []uint64, factor uint64, terms []term) {
	prime, scaled := f.prime, factor*f.inverse
	for _, t := range terms {
		high, _ := bits.Mul64(factor, t.value)
		excess, _ := bits.Mul64(scaled*t.value, prime)
		row[t.column] = subtract(row[t.column], subtract(high, excess, prime), prime)
	}
}
