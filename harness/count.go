package harness

// A Count is the answer to a problem that counts: exact, or an estimate. Its numbers
// are logarithms to base 10, so that 10^1000 is an ordinary answer.
type Count struct {
	// Exact is the count in decimal digits, or is empty for an estimate.
	Exact string `json:"count,omitempty"`
	// Value and ErrorBound are decimal numbers, which take the place of Exact where the terms are real.
	// The answer is at most ErrorBound away from Value.
	Value      string `json:"value,omitempty"`
	ErrorBound string `json:"error_bound,omitempty"`
	// Log10 is the logarithm of the answer's absolute value. It is nil for a count or an estimate of 0.
	Log10 *float64 `json:"log10,omitempty"`
	// Low and High bound the 95% interval of an estimate, unless a few samples carry it.
	// With a Value they follow from its bound, unless that allows 0.
	Low  *float64 `json:"log10_low,omitempty"`
	High *float64 `json:"log10_high,omitempty"`
	// Samples has some of the estimates that are not 0, for histograms.
	Samples []float64 `json:"log10_samples,omitempty"`
}
