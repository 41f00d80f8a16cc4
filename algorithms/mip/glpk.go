package mip

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/matchbench/matchbench/algorithms/mip/internal/glpk"
)

// GLPK returns the solver of the GNU Linear Programming Kit, or an error that says how to install it.
func GLPK() (Solver, error) {
	library, err := glpk.Load()
	if err != nil {
		return nil, err
	}
	return glpkSolver{library}, nil
}

type glpkSolver struct{ *glpk.Library }

func (l glpkSolver) Solve(ctx context.Context, m *Model, opts Options) (Solution, error) {
	if len(m.vars) == 0 {
		return Solution{X: []float64{}, Optimal: true}, nil
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer l.FreeEnv()
	l.TermOut(0)
	r := glpkRun{Library: l.Library, ctx: ctx, problem: l.CreateProb(), model: m, opts: opts, lazyFrom: len(m.rows)}
	r.solution = Solution{X: opts.Start, Bound: m.trivialBound()}
	err := r.run()
	if errors.Is(err, errLimit) {
		if ctx.Err() == nil {
			<-ctx.Done() // GLPK's clock may be a moment ahead.
		}
		err = ctx.Err()
	}
	return r.solution, err
}

var errLimit = errors.New("stopped at the limit")

type glpkRun struct {
	*glpk.Library
	ctx      context.Context
	problem  glpk.Problem
	model    *Model
	opts     Options
	lazyFrom int // the model's rows from here on are the pool of lazy ones
	solution Solution
}

func (r *glpkRun) run() error {
	r.SetObjDir(r.problem, glpk.Maximize)
	r.AddCols(r.problem, int32(len(r.model.vars)))
	for i, v := range r.model.vars {
		col := int32(i + 1)
		r.SetObjCoef(r.problem, col, v.value)
		switch {
		case v.binary:
			r.SetColKind(r.problem, col, glpk.BinaryKind)
		case v.limit > 0:
			r.SetColBnds(r.problem, col, glpk.Double, 0, v.limit)
		default:
			r.SetColBnds(r.problem, col, glpk.Fixed, 0, 0)
		}
	}
	for _, row := range r.model.rows {
		if r.ctx.Err() != nil {
			return errLimit
		}
		r.addRow(row)
	}
	var simplex glpk.SimplexControl
	r.InitSmcp(&simplex)
	simplex.TimeLimit = r.millisecondsLeft()
	if code := r.Simplex(r.problem, &simplex); code == glpk.TimeLimit {
		return errLimit
	} else if code != 0 || r.GetStatus(r.problem) != glpk.Optimal {
		return fmt.Errorf("GLPK found no optimum of the relaxation (code %d, status %d)", code, r.GetStatus(r.problem))
	}
	r.solution.Bound = r.GetObjVal(r.problem)
	return r.branch()
}

func (r *glpkRun) millisecondsLeft() int32 {
	if deadline, ok := r.ctx.Deadline(); ok {
		return int32(min(max(time.Until(deadline).Milliseconds()+1, 0), math.MaxInt32))
	}
	return math.MaxInt32
}

func (r *glpkRun) addRow(row Row) {
	cols, coefs := make([]int32, len(row.Terms)+1), make([]float64, len(row.Terms)+1)
	for i, t := range row.Terms {
		cols[i+1], coefs[i+1] = int32(t.Var)+1, t.Coef
	}
	at := r.AddRows(r.problem, 1)
	r.SetRowBnds(r.problem, at, [...]int32{AtMost: glpk.Upper, AtLeast: glpk.Lower, Equal: glpk.Fixed}[row.Sense], row.RHS, row.RHS)
	r.SetMatRow(r.problem, at, int32(len(row.Terms)), &cols[0], &coefs[0])
}

func (r *glpkRun) branch() error {
	var control glpk.BranchControl
	r.InitIocp(&control)
	control.TimeLimit, control.Gap = r.millisecondsLeft(), r.opts.Gap
	if r.opts.Lazy != nil {
		control.Rounding = 0 // A rounded point would never be shown to Lazy.
	}
	code := r.Branch(r.problem, &control, r.listen)
	status := r.MipStatus(r.problem)
	if status == glpk.Feasible || status == glpk.Optimal {
		r.solution.X, _ = r.model.rounded(r.point(r.MipColVal))
		r.solution.Bound = max(r.solution.Bound, r.MipObjVal(r.problem))
	}
	switch {
	case code == 0 && status == glpk.Optimal:
		r.solution.Optimal, r.solution.Bound = true, r.MipObjVal(r.problem)
	case code == glpk.TimeLimit, code == glpk.Stopped:
		return errLimit
	case code != glpk.GapReached:
		return fmt.Errorf("GLPK found no solution (code %d, status %d)", code, status)
	}
	return nil
}

func (r *glpkRun) point(value func(glpk.Problem, int32) float64) []float64 {
	x := make([]float64, len(r.model.vars))
	for i := range x {
		x[i] = value(r.problem, int32(i+1))
	}
	return x
}

// rounded returns x with its binaries rounded, and reports whether they were whole already.
func (m *Model) rounded(x []float64) (_ []float64, whole bool) {
	const tolerance = 1e-4 // looser than GLPK's, so that it accepts no point unseen
	x, whole = slices.Clone(x), true
	for i, v := range m.vars {
		if v.binary {
			whole = whole && math.Abs(x[i]-math.Round(x[i])) < tolerance
			x[i] = math.Round(x[i])
		}
	}
	return x, whole
}

func (r *glpkRun) listen(tree glpk.Tree) {
	switch reason := r.IosReason(tree); {
	case reason == glpk.Selection:
		r.solution.Nodes++
		r.solution.Bound = min(r.solution.Bound, r.IosNodeBound(tree, r.IosBestNode(tree)))
	case reason == glpk.Heuristic && r.opts.Start != nil:
		r.IosHeurSol(tree, &append([]float64{0}, r.opts.Start...)[0])
		r.opts.Start = nil
	case reason == glpk.RowGeneration && r.opts.Lazy != nil:
		for _, row := range r.lazyRows(r.point(r.GetColPrim)) {
			r.addRow(row)
		}
	}
	if r.ctx.Err() != nil {
		r.IosTerminate(tree)
	}
}

// lazyRows returns what to add at a node. GLPK keeps such rows only in the node's
// subtree, so those found elsewhere come first; without that, they would be found
// again thousands of times.
func (r *glpkRun) lazyRows(x []float64) []Row {
	violated := func(row Row) bool { return row.violatedBy(x) }
	var rows []Row
	for _, row := range r.model.rows[r.lazyFrom:] {
		if violated(row) {
			rows = append(rows, row)
		}
	}
	whole, ok := r.model.rounded(x)
	if rows != nil || !ok {
		return rows
	}
	before := len(r.model.rows)
	if rows = r.opts.Lazy(whole); slices.ContainsFunc(rows, violated) {
		r.model.Add(rows...)
	}
	return r.model.rows[before:]
}
