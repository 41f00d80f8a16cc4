package reports

import "slices"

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

// Tally counts over the named suites.
func (r *Report) Tally(suites ...string) Tally { return r.pagesOf(suites).Score().Tally }

// Waiting counts the published values of the named suites that are not compared for want of a longer profile,
// and those that are not for want of datasets.
func (r *Report) Waiting(suites ...string) (forProfile, forData int) {
	s := r.pagesOf(suites).Score()
	return s.NeedProfile, s.NeedData
}

func (r *Report) pagesOf(suites []string) group {
	return slices.DeleteFunc(slices.Clone(r.pages), func(p *page) bool { return !slices.Contains(suites, p.Suite) })
}

// A score is a tally that also divides the values which are not compared by the cause.
type score struct {
	Tally
	Timed, NeedProfile, NeedData, Undecided int
	// TimesNeedProfile and TimesNeedData say whether some of the Timed values are not measured for that cause.
	TimesNeedProfile, TimesNeedData bool
}

// Compared counts the values that match or differ.
func (s score) Compared() int { return s.Matches + s.Differs }

// Published counts all values.
func (s score) Published() int { return s.Compared() + s.NotComparable + s.NotRun }

// Ranked counts the pairs whose order is known here.
func (s score) Ranked() int { return s.OrderSame + s.OrderReversed }

// Judged counts the claims that hold or fail.
func (s score) Judged() int { return s.ClaimsHeld + s.ClaimsFailed }

// Score counts the table's values, pairs and claims.
func (t *table) Score() score { return scoreOf([]*table{t}) }

func scoreOf(tables []*table) score {
	var s score
	verdicts := map[verdict]*int{
		matches: &s.Matches, differs: &s.Differs, notComparable: &s.NotComparable, notRun: &s.NotRun,
	}
	needs := map[need]*int{needsProfile: &s.NeedProfile, needsData: &s.NeedData, needsNothing: &s.Undecided}
	for _, c := range distinctCells(tables) {
		*verdicts[c.Verdict]++
		switch {
		case c.Verdict == differs && c.Note == "":
			s.Unexplained++
		case c.isTimed():
			s.Timed++
			s.TimesNeedProfile = s.TimesNeedProfile || c.need == needsProfile
			s.TimesNeedData = s.TimesNeedData || c.need == needsData
		case c.Verdict == notComparable || c.Verdict == notRun:
			*needs[c.need]++
		}
	}
	orders := map[order]*int{sameOrder: &s.OrderSame, reversedOrder: &s.OrderReversed, openOrder: &s.OrderOpen}
	for _, p := range distinctPairs(tables) {
		*orders[p.order]++
	}
	claims := map[verdict]*int{holds: &s.ClaimsHeld, fails: &s.ClaimsFailed, notRun: &s.ClaimsNotRun}
	for _, t := range tables {
		for _, c := range t.Claims {
			*claims[c.Verdict]++
		}
	}
	return s
}
