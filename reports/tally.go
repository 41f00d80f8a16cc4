package reports

import "slices"

// A Tally counts verdicts and claims.
type Tally struct {
	Matches, Differs, NotComparable, NotRun int
	// Unexplained counts the cells that differ and have no note.
	Unexplained                            int
	ClaimsHeld, ClaimsFailed, ClaimsNotRun int
}

// Tally counts over the named suites.
func (r *Report) Tally(suites ...string) Tally {
	return group(slices.DeleteFunc(slices.Clone(r.pages), func(p *page) bool { return !slices.Contains(suites, p.Suite) })).Tally()
}

func (t *table) Tally() Tally {
	var tally Tally
	tally.add(t)
	return tally
}

func (s *Tally) add(t *table) {
	cells := map[verdict]*int{matches: &s.Matches, differs: &s.Differs, notComparable: &s.NotComparable, notRun: &s.NotRun}
	for _, r := range t.Rows {
		for _, c := range r.Cells {
			if c.Verdict != "" {
				*cells[c.Verdict]++
			}
			if c.Verdict == differs && c.Note == "" {
				s.Unexplained++
			}
		}
	}
	claims := map[verdict]*int{holds: &s.ClaimsHeld, fails: &s.ClaimsFailed, notRun: &s.ClaimsNotRun}
	for _, c := range t.Claims {
		*claims[c.Verdict]++
	}
}
