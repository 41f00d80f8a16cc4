package analysis

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/formula"
)

// A Claim is a sentence about a table, with its verdict.
type Claim struct {
	Text, Condition, Note string
	Verdict               Verdict
	// Evidence says which rows it was judged on.
	Evidence string
}

// judge goes by the rows that have every value that the claim names, from runs that ended by themselves unless it says otherwise.
func (t *Table) judge(spec suite.Claim) Claim {
	c := Claim{Text: spec.Text, Note: spec.Note}
	var names []string
	if spec.Each != nil {
		c.Condition, names = spec.Each.Source+" in each row", spec.Each.Variables
	} else {
		c.Condition, names = spec.Holds.Source, spec.Holds.Variables
	}
	rows := slices.DeleteFunc(slices.Clone(t.Rows), func(r *Row) bool {
		return slices.ContainsFunc(names, func(name string) bool { return !t.isComplete(r, name, spec.AtLimit) })
	})
	c.Evidence = fmt.Sprintf("on %d of %d rows", len(rows), len(t.Rows))
	if spec.AtLimit {
		c.Evidence += ", with the runs at a limit"
	}
	held, err := false, formula.ErrUndefined
	if len(rows) > 0 && spec.Each != nil {
		var against []string
		against, err = t.rowsAgainst(spec.Each.Formula, rows)
		held = len(against) == 0
		if !held && len(t.Spec.Rows) > 0 {
			c.Evidence += "; false for " + strings.Join(against, "; ")
		}
	} else if len(rows) > 0 {
		held, err = spec.Holds.Eval(func(name string) ([]float64, bool) {
			series := make([]float64, len(rows))
			for i, r := range rows {
				series[i], _ = t.variables(r)(name)
			}
			return series, true
		})
	}
	switch {
	case errors.Is(err, formula.ErrUndefined):
		c.Verdict, c.Evidence = NotRun, "too few rows have the values that it needs"
	case err != nil:
		c.Verdict, c.Evidence = NotRun, err.Error()
	case held:
		c.Verdict = Holds
	default:
		c.Verdict = Fails
	}
	return c
}

func (t *Table) rowsAgainst(condition *formula.Condition, rows []*Row) (labels []string, err error) {
	for _, r := range rows {
		if held, err := condition.Eval(t.variables(r)); err != nil {
			return nil, err
		} else if !held {
			labels = append(labels, r.Label())
		}
	}
	return labels, nil
}

// isComplete reports whether a row has a value for the name that no failure and no limit has cut
// short. A count of solved runs is about the limit, and so is complete with it.
func (t *Table) isComplete(r *Row, name string, atLimit bool) bool {
	if _, ok := t.variables(r)(name); !ok {
		return false
	}
	j := t.Spec.Column(name)
	if j < 0 {
		return true
	}
	c := r.Cells[j]
	if c.Column.Value != nil {
		return !slices.ContainsFunc(c.Column.Value.Variables, func(input string) bool { return !t.isComplete(r, input, atLimit) })
	}
	return c.Failed == 0 && (c.Limited == 0 || atLimit || slices.Contains(c.Column.Metric.Variables, "solved"))
}
