package glynn

import "golang.org/x/sys/cpu"

func fastestFactor() factorFunc {
	if cpu.X86.HasAVX2 {
		return vectorFactor
	}
	return portableFactor
}

//go:noescape
func vectorFactor(shared *[slots]int16, own *[slots][lanes]int16, sizes *[lanes]uint64) (negative, zero uint64)
