package harness

// A Progress is a moment in a run, with the best that the steps had reported by then.
type Progress struct {
	// Seconds counts the steps' time from the start of the pipeline.
	Seconds float64 `json:"seconds"`
	// Objective is nil until there is a solution, and Bound until there is a bound.
	Objective *float64 `json:"objective"`
	Bound     *float64 `json:"bound,omitempty"`
}
