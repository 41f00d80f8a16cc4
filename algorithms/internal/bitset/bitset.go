// Package bitset has sets of small numbers as arrays of words, which a search
// can copy and keep on its stack. Each width is compiled on its own.
package bitset

import "math/bits"

// Max is the capacity of the widest set.
const Max = 1024

// A Set is one of the widths.
type Set interface {
	[1]uint64 | [2]uint64 | [4]uint64 | [Max / 64]uint64
}

// Narrowest returns whichever of the four is for the narrowest set that holds n numbers.
func Narrowest[T any](n int, one, two, four, widest T) T {
	switch {
	case n <= 64:
		return one
	case n <= 128:
		return two
	case n <= 256:
		return four
	}
	return widest
}

// Add puts v into s.
func Add[S Set](s *S, v int) { (*s)[uint(v)/64%uint(len(*s))] |= 1 << (uint(v) % 64) }

// Remove takes v out of s.
func Remove[S Set](s *S, v int) { (*s)[uint(v)/64%uint(len(*s))] &^= 1 << (uint(v) % 64) }

// Has reports whether v is in s.
func Has[S Set](s *S, v int) bool { return (*s)[uint(v)/64%uint(len(*s))]>>(uint(v)%64)&1 != 0 }

// Range returns the numbers from lo up to, but without, hi.
func Range[S Set](lo, hi int) (s S) {
	for v := lo; v < hi; v++ {
		Add(&s, v)
	}
	return s
}

// And keeps in s what is in t.
func And[S Set](s, t *S) {
	for i := range len(*s) {
		(*s)[i] &= (*t)[i]
	}
}

// Or adds to s what is in t.
func Or[S Set](s, t *S) {
	for i := range len(*s) {
		(*s)[i] |= (*t)[i]
	}
}

// AndNot takes what is in t out of s.
func AndNot[S Set](s, t *S) {
	for i := range len(*s) {
		(*s)[i] &^= (*t)[i]
	}
}

// Count returns the size of s.
func Count[S Set](s *S) (n int) {
	for i := range len(*s) {
		n += bits.OnesCount64((*s)[i])
	}
	return n
}

// Common returns the size of the intersection.
func Common[S Set](s, t *S) (n int) {
	for i := range len(*s) {
		n += bits.OnesCount64((*s)[i] & (*t)[i])
	}
	return n
}

// Meets reports whether the intersection has a member.
func Meets[S Set](s, t *S) bool {
	var common uint64
	for i := range len(*s) {
		common |= (*s)[i] & (*t)[i]
	}
	return common != 0
}

// Pop removes and returns the least member, or returns -1.
func Pop[S Set](s *S) int {
	for i := range len(*s) {
		if word := (*s)[i]; word != 0 {
			(*s)[i] = word & (word - 1)
			return 64*i + bits.TrailingZeros64(word)
		}
	}
	return -1
}

// PopLast removes and returns the greatest member, or returns -1.
func PopLast[S Set](s *S) int {
	for i := len(*s) - 1; i >= 0; i-- {
		if word := (*s)[i]; word != 0 {
			bit := bits.Len64(word) - 1
			(*s)[i] = word &^ (1 << (bit & 63))
			return 64*i + bit
		}
	}
	return -1
}
