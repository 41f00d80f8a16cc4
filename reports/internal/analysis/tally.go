package analysis

// A Tally has the fields of the one that package reports exports and describes.
type Tally struct {
	Matches, Differs, NotComparable, NotRun, Unexplained int
	ClaimsHeld, ClaimsFailed, ClaimsNotRun               int
	OrderSame, OrderReversed, OrderOpen                  int
}

// A Score is a tally that also divides the values which are not compared by the cause.
type Score struct {
	Tally
	Timed, NeedProfile, NeedData, Undecided int
	// TimesNeedProfile and TimesNeedData say whether some of the Timed values are not measured for that cause.
	TimesNeedProfile, TimesNeedData bool
}

// Compared counts the values that match or differ.
func (s Score) Compared() int { return s.Matches + s.Differs }

// Published counts all values.
func (s Score) Published() int { return s.Compared() + s.NotComparable + s.NotRun }

// Ranked counts the pairs whose order is known here.
func (s Score) Ranked() int { return s.OrderSame + s.OrderReversed }

// Judged counts the claims that hold or fail.
func (s Score) Judged() int { return s.ClaimsHeld + s.ClaimsFailed }

// Score counts the table's values, pairs and claims.
func (t *Table) Score() Score { return scoreOf([]*Table{t}) }

func scoreOf(tables []*Table) Score {
	var s Score
	verdicts := map[Verdict]*int{
		Matches: &s.Matches, Differs: &s.Differs, NotComparable: &s.NotComparable, NotRun: &s.NotRun,
	}
	needs := map[need]*int{needsProfile: &s.NeedProfile, needsData: &s.NeedData, needsNothing: &s.Undecided}
	for _, c := range distinctCells(tables) {
		*verdicts[c.Verdict]++
		switch {
		case c.Verdict == Differs && c.Note == "":
			s.Unexplained++
		case c.isTimed():
			s.Timed++
			s.TimesNeedProfile = s.TimesNeedProfile || c.need == needsProfile
			s.TimesNeedData = s.TimesNeedData || c.need == needsData
		case c.Verdict == NotComparable || c.Verdict == NotRun:
			*needs[c.need]++
		}
	}
	orders := map[order]*int{sameOrder: &s.OrderSame, reversedOrder: &s.OrderReversed, openOrder: &s.OrderOpen}
	for _, p := range distinctPairs(tables) {
		*orders[p.order]++
	}
	claims := map[Verdict]*int{Holds: &s.ClaimsHeld, Fails: &s.ClaimsFailed, NotRun: &s.ClaimsNotRun}
	for _, t := range tables {
		for _, c := range t.Claims {
			*claims[c.Verdict]++
		}
	}
	return s
}
