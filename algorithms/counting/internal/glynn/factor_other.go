//go:build !amd64

package glynn

func fastestFactor() factorFunc { return portableFactor }
