package glynn

// A factorFunc multiplies, in each lane, the sums of twelve slots, which have a part that the lanes share and a part of their own.
// It writes the magnitudes, and returns a bit for each lane whose product is negative, and one for each where it is 0.
// A lane may have both.
type factorFunc func(shared *[slots]int16, own *[slots][lanes]int16, sizes *[lanes]uint64) (negative, zero uint64)

func portableFactor(shared *[slots]int16, own *[slots][lanes]int16, sizes *[lanes]uint64) (negative, zero uint64) {
	for lane := range lanes {
		product := int64(1)
		for i := 0; i < slots; i += triple {
			product *= int64((shared[i] + own[i][lane]) * (shared[i+1] + own[i+1][lane]) * (shared[i+2] + own[i+2][lane]))
		}
		sizes[lane] = uint64(max(product, -product))
		negative |= uint64(product) >> 63 << lane
		zero |= (sizes[lane] - 1) >> 63 << lane
	}
	return negative, zero
}
