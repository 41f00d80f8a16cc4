package mip

import (
	"bufio"
	"fmt"
	"io"
	"math"
)

// WriteLP writes the model in the CPLEX LP format, which Gurobi, CBC, HiGHS and GLPK read too.
func (m *Model) WriteLP(w io.Writer) error {
	out := bufio.NewWriter(w)
	vars, rows := m.vars, m.rows
	// The format has no empty sum and no empty list of rows.
	if len(vars) == 0 {
		vars = []variable{{name: "nothing"}}
	}
	if len(rows) == 0 {
		rows = []Row{{}}
	}
	sum := func(terms []Term) {
		const perLine = 6 // CPLEX limits the length of a line.
		if len(terms) == 0 {
			terms = []Term{{}}
		}
		for i, t := range terms {
			if i > 0 && i%perLine == 0 {
				fmt.Fprint(out, "\n ")
			}
			fmt.Fprintf(out, " %s %v %s", map[bool]string{false: "+", true: "-"}[t.Coef < 0], math.Abs(t.Coef), vars[t.Var].name)
		}
	}
	objective := make([]Term, len(vars))
	for i, v := range vars {
		objective[i] = Term{Var(i), v.value}
	}
	fmt.Fprint(out, "Maximize\n obj:")
	sum(objective)
	fmt.Fprint(out, "\nSubject To\n")
	for i, r := range rows {
		fmt.Fprintf(out, " c%d:", i+1)
		sum(r.Terms)
		fmt.Fprintf(out, " %s %v\n", [...]string{AtMost: "<=", AtLeast: ">=", Equal: "="}[r.Sense], r.RHS)
	}
	for _, section := range []string{"Bounds", "Binaries"} {
		fmt.Fprintln(out, section)
		for _, v := range vars {
			if v.binary && section == "Binaries" {
				fmt.Fprintf(out, " %s\n", v.name)
			} else if !v.binary && section == "Bounds" {
				fmt.Fprintf(out, " 0 <= %s <= %v\n", v.name, v.limit)
			}
		}
	}
	fmt.Fprintln(out, "End")
	return out.Flush()
}
