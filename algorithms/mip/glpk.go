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
	r.scale = m.objectiveScale()
	if opts.Unit == 0 {
		r.opts.Unit = m.unit()
	}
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

	scale     float64 // of the objective
	allowance allowance
	closed    bool // whether the rounded bound has met the solution
}

func (r *glpkRun) run() error {
	r.SetObjDir(r.problem, glpk.Maximize)
	r.addColumns()
	for _, row := range r.model.rows {
		if r.ctx.Err() != nil {
			return errLimit
		}
		r.addRow(row)
	}
	var simplex glpk.SimplexControl
	r.InitSmcp(&simplex)
	simplex.TimeLimit = r.millisecondsLeft()
	code := r.Simplex(r.problem, &simplex)
	if code == glpk.TimeLimit {
		return errLimit
	}
	if code != 0 || r.GetStatus(r.problem) != glpk.Optimal {
		return fmt.Errorf("GLPK found no optimum of the relaxation (code %d, status %d)", code, r.GetStatus(r.problem))
	}
	r.lowerBoundTo(r.GetObjVal(r.problem))
	return r.branch()
}

func (r *glpkRun) addColumns() {
	r.allowance.columns = len(r.model.vars)
	r.AddCols(r.problem, int32(len(r.model.vars)))
	for i, v := range r.model.vars {
		col := int32(i + 1)
		if v.limit <= 0 {
			r.SetColBnds(r.problem, col, glpk.Fixed, 0, 0)
			continue
		}
		r.allowance.addRange(v.limit * v.scale())
		r.SetObjCoef(r.problem, col, v.value/v.scale()*r.scale)
		if v.binary {
			r.SetColKind(r.problem, col, glpk.BinaryKind)
		} else {
			r.SetColBnds(r.problem, col, glpk.Double, 0, v.limit*v.scale())
		}
	}
}

// addRow hands over a tidy row, scaled. A term too small for GLPK to pivot on is
// left out, and the row loosened by the most that it could give, which keeps bounds valid.
func (r *glpkRun) addRow(row Row) {
	scale := r.model.rowScale(row)
	lower, upper := row.RHS*scale, row.RHS*scale
	cols, coefs := make([]int32, 1, len(row.Terms)+1), make([]float64, 1, len(row.Terms)+1)
	for _, t := range row.Terms {
		v := r.model.vars[t.Var]
		if extreme := t.Coef * scale * v.limit; math.Abs(extreme) < negligible {
			lower -= max(extreme, 0)
			upper -= min(extreme, 0)
			continue
		}
		cols = append(cols, int32(t.Var)+1)
		coefs = append(coefs, t.Coef*scale/v.scale())
	}
	kind := [...]int32{AtMost: glpk.Upper, AtLeast: glpk.Lower, Equal: glpk.Fixed}[row.Sense]
	if row.Sense == Equal && lower < upper {
		kind = glpk.Double
	}
	at := r.AddRows(r.problem, 1)
	r.SetRowBnds(r.problem, at, kind, lower, upper)
	r.SetMatRow(r.problem, at, int32(len(cols)-1), &cols[0], &coefs[0])
	r.allowance.addRange(r.model.slackRange(row) * scale)
}

// lowerBoundTo takes GLPK's word for a bound on the scaled objective, as far as its tolerances allow.
func (r *glpkRun) lowerBoundTo(scaled float64) {
	bound := (scaled + r.allowance.above(scaled)) / r.scale
	if units := math.Floor(bound / r.opts.Unit); r.opts.Unit > 0 && math.Abs(units) < 1<<53 {
		bound = units * r.opts.Unit
	}
	r.solution.Bound = min(r.solution.Bound, bound)
}

// incumbent returns the scaled value of GLPK's best solution, or minus infinity if it has none.
func (r *glpkRun) incumbent() float64 {
	if status := r.MipStatus(r.problem); status != glpk.Feasible && status != glpk.Optimal {
		return math.Inf(-1)
	}
	return r.MipObjVal(r.problem)
}

func (r *glpkRun) branch() error {
	var control glpk.BranchControl
	r.InitIocp(&control)
	control.TimeLimit, control.Gap = r.millisecondsLeft(), r.opts.Gap
	control.IntegralityTolerance, control.PruningTolerance = integralityTolerance, pruningTolerance
	if r.opts.Lazy != nil {
		control.Rounding = 0 // A rounded point would never be shown to Lazy.
	}
	code := r.Branch(r.problem, &control, r.listen)
	status := r.MipStatus(r.problem)
	if status == glpk.Feasible || status == glpk.Optimal {
		r.solution.X, _ = r.model.rounded(r.point(r.MipColVal))
	}
	switch {
	case r.closed, code == 0 && status == glpk.Optimal:
		r.solution.Optimal = true
		r.lowerBoundTo(r.incumbent())
	case code == glpk.TimeLimit, code == glpk.Stopped:
		return errLimit
	case code != glpk.GapReached:
		return fmt.Errorf("GLPK found no solution (code %d, status %d)", code, status)
	}
	return nil
}

// point returns the values of the model's variables, given those of GLPK's columns.
func (r *glpkRun) point(value func(glpk.Problem, int32) float64) []float64 {
	x := make([]float64, len(r.model.vars))
	for i, v := range r.model.vars {
		x[i] = value(r.problem, int32(i+1)) / v.scale()
	}
	return x
}

func (r *glpkRun) millisecondsLeft() int32 {
	if deadline, ok := r.ctx.Deadline(); ok {
		return int32(min(max(time.Until(deadline).Milliseconds()+1, 0), math.MaxInt32))
	}
	return math.MaxInt32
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
		incumbent := r.incumbent()
		r.lowerBoundTo(max(incumbent, r.IosNodeBound(tree, r.IosBestNode(tree))))
		r.closed = r.solution.Bound*r.scale <= incumbent+pruningTolerance*math.Abs(incumbent)
	case reason == glpk.Heuristic && r.opts.Start != nil:
		r.offerStart(tree)
	case reason == glpk.RowGeneration && r.opts.Lazy != nil:
		for _, row := range r.lazyRows(r.point(r.GetColPrim)) {
			r.addRow(row)
		}
	}
	if r.closed || r.ctx.Err() != nil {
		r.IosTerminate(tree)
	}
}

func (r *glpkRun) offerStart(tree glpk.Tree) {
	columns := make([]float64, len(r.model.vars)+1)
	for i, v := range r.model.vars {
		columns[i+1] = r.opts.Start[i] * v.scale()
	}
	r.IosHeurSol(tree, &columns[0])
	r.opts.Start = nil
}

// lazyRows returns what to add at a node. GLPK keeps such rows only in the node's
// subtree, so those found elsewhere come first; without that, they would be found
// again thousands of times.
func (r *glpkRun) lazyRows(x []float64) []Row {
	var rows []Row
	for _, row := range r.model.rows[r.lazyFrom:] {
		if r.model.violates(x, row) {
			rows = append(rows, row)
		}
	}
	whole, ok := r.model.rounded(x)
	if rows != nil || !ok {
		return rows
	}
	before := len(r.model.rows)
	rows = r.opts.Lazy(whole)
	if r.model.violatesAny(x, rows) {
		r.model.Add(rows...)
	}
	return r.model.rows[before:]
}
