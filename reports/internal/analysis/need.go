package analysis

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"github.com/matchbench/matchbench/harness/dataset"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/reports/internal/number"
)

// A need is what it takes to measure a published cell as the paper did.
type need int

const (
	needsNothing need = iota // nothing that a command of ours would change
	needsProfile
	needsData
)

// needOf returns what a published cell lacks. For an absent case, it goes by the flag that the plan names as the cure.
func (p *Page) needOf(c *Cell) need {
	some := func(is func(*plan.Case) bool) bool { return slices.ContainsFunc(c.cases, is) }
	curedBy := func(flag string) bool {
		return some(func(k *plan.Case) bool { return !k.StandIn && strings.Contains(k.Absent, flag) })
	}
	switch {
	case c.Verdict == "" || c.Verdict == Matches || c.Verdict == Differs || c.Column.PublishedBy != "":
		return needsNothing
	case c.Column.PublishedInstances > 0:
		// Only a rule that selects the paper's instances can complete a set that the suite cannot name.
		hasRule := slices.ContainsFunc(p.Spec.Instances, func(s suite.Source) bool { return s.Fetch != nil && !s.StandIn })
		if hasRule && !some(func(k *plan.Case) bool { return k.StandIn }) {
			return needsData
		}
		return needsNothing
	case curedBy("--data"):
		return needsData
	case p.Profile != "paper" && (curedBy("--profile") || c.Limited > 0 || c.Runs > 0 && c.hasOtherRunCount()):
		return needsProfile
	}
	return needsNothing
}

// A Todo is a command that would measure more of a suite's published values.
type Todo struct {
	Page *Page
	// Values counts the published values that would get a verdict, and Timed those that depend on the machine.
	Values, Timed int
	Command, Cost string
}

// todos returns, for each suite that has published values with the need, the command that meets it.
func (g Group) todos(n need) (todos []Todo) {
	for _, p := range g {
		t := Todo{Page: p}
		for _, c := range distinctCells(p.Tables) {
			if c.need == n && c.isTimed() {
				t.Timed++
			} else if c.need == n {
				t.Values++
			}
		}
		if t.Values+t.Timed > 0 {
			t.Command, t.Cost = p.cure(n)
			todos = append(todos, t)
		}
	}
	return todos
}

// cure returns the command for a need, and its cost if the suite gives one.
func (p *Page) cure(n need) (command, cost string) {
	costs := p.Spec.Costs
	switch {
	case n == needsData && costs.Data == 0:
		return p.Command + " --fetch", ""
	case n == needsData:
		size := humanize.Bytes(uint64(costs.Data))
		room := 2 * float64(costs.Data) // The cost is only an estimate.
		if room <= dataset.DefaultBudget {
			return p.Command + " --fetch", size
		}
		budget := humanize.Bytes(uint64(number.RoundOut(room, math.Ceil)))
		return p.Command + " --fetch=" + strings.NewReplacer(".0 ", "", " ", "").Replace(budget), size
	case p.Profile == "full":
		return p.Command + " --profile paper", ""
	}
	return p.Command + " --profile full", roughly(costs.Full)
}

// roughly writes an estimate of a time, or nothing if it is 0.
func roughly(d time.Duration) string {
	switch {
	case d == 0:
		return ""
	case d < time.Minute:
		return fmt.Sprintf("%.0f s", math.Ceil(d.Seconds()))
	case d < 2*time.Hour:
		return fmt.Sprintf("%.0f min", d.Minutes())
	}
	return fmt.Sprintf("%.1f h", d.Hours())
}

// ProfileTodos returns the commands for the values that need a longer profile.
func (g Group) ProfileTodos() []Todo { return g.todos(needsProfile) }

// DataTodos returns the commands for the values that need datasets.
func (g Group) DataTodos() []Todo { return g.todos(needsData) }

// ProfileCost adds up the times of [Group.ProfileTodos]. It is empty unless all are known.
func (g Group) ProfileCost() string {
	var total time.Duration
	for _, t := range g.ProfileTodos() {
		if t.Cost == "" {
			return ""
		}
		total += t.Page.Spec.Costs.Full
	}
	return roughly(total)
}
