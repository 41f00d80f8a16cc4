package reports

// A Tally counts verdicts, orders and claims. A published value counts once, however many cells repeat it.
type Tally struct {
	Matches, Differs, NotComparable, NotRun int
	// Unexplained counts the cells that differ and have no note.
	Unexplained                            int
	ClaimsHeld, ClaimsFailed, ClaimsNotRun int
	// The orders are those of pairs of methods in a row whose published values depend on the machine, and differ by a
	// factor of two or more. A pair is open if it is not measured here, ties, or has its order hidden by a limit.
	OrderSame, OrderReversed, OrderOpen int
}

// Tally counts the verdicts, orders and claims of the named suites.
func (r *Report) Tally(suites ...string) Tally { return Tally(r.pages.Of(suites).Score().Tally) }

// Waiting counts the published values of the named suites that are not compared for want of a longer profile,
// and those that are not for want of datasets.
func (r *Report) Waiting(suites ...string) (forProfile, forData int) {
	s := r.pages.Of(suites).Score()
	return s.NeedProfile, s.NeedData
}
