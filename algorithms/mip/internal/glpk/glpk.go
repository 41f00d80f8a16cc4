// Package glpk binds the few functions of GLPK 5.0 that package mip needs. The
// library is loaded at run time, so nothing of it is in the program.
//
// Its arrays count from 1. Its state belongs to an OS thread. A misuse aborts the process.
package glpk

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"

	"github.com/ebitengine/purego"
)

// A Problem is a glp_prob.
type Problem uintptr

// A Tree is a glp_tree.
type Tree uintptr

// The constants of glpk.h.
const (
	Maximize = 2

	BinaryKind = 3

	Lower  = 2
	Upper  = 3
	Double = 4
	Fixed  = 5

	Feasible   = 2
	NoFeasible = 4
	Optimal    = 5

	RowGeneration = 1
	Heuristic     = 3
	Selection     = 6

	TimeLimit  = 9
	Stopped    = 13
	GapReached = 14
)

// SimplexControl is glp_smcp.
type SimplexControl struct {
	_         [4]int32
	_         [5]float64
	_         int32
	TimeLimit int32 // milliseconds
	_         [6]int32
	_         [33]float64
}

// BranchControl is glp_iocp.
type BranchControl struct {
	_                    [3]int32
	IntegralityTolerance float64
	PruningTolerance     float64
	TimeLimit            int32 // milliseconds
	_                    [2]int32
	Callback             uintptr
	Info                 uintptr
	_                    [2]int32
	Gap                  float64
	_                    [9]int32
	Rounding             int32
	_                    [28]float64
}

// A Library has GLPK's functions, under their names without glp_.
type Library struct {
	TermOut      func(on int32) int32
	FreeEnv      func() int32
	CreateProb   func() Problem
	SetObjDir    func(p Problem, direction int32)
	AddRows      func(p Problem, n int32) int32
	AddCols      func(p Problem, n int32) int32
	SetRowBnds   func(p Problem, row, kind int32, lower, upper float64)
	SetColBnds   func(p Problem, col, kind int32, lower, upper float64)
	SetColKind   func(p Problem, col, kind int32)
	SetObjCoef   func(p Problem, col int32, coef float64)
	SetMatRow    func(p Problem, row, length int32, cols *int32, coefs *float64)
	InitSmcp     func(*SimplexControl)
	InitIocp     func(*BranchControl)
	Simplex      func(Problem, *SimplexControl) int32
	Intopt       func(Problem, *BranchControl) int32
	GetStatus    func(Problem) int32
	GetObjVal    func(Problem) float64
	GetColPrim   func(p Problem, col int32) float64
	MipStatus    func(Problem) int32
	MipObjVal    func(Problem) float64
	MipColVal    func(p Problem, col int32) float64
	IosReason    func(Tree) int32
	IosBestNode  func(Tree) int32
	IosNodeBound func(t Tree, node int32) float64
	IosHeurSol   func(t Tree, x *float64) int32
	IosTerminate func(Tree)
}

// Load returns the library, or says how to install it. MATCHBENCH_GLPK may name its file.
var Load = sync.OnceValues(func() (*Library, error) {
	names := libraryNames
	if chosen := os.Getenv("MATCHBENCH_GLPK"); chosen != "" {
		names = []string{chosen}
	}
	var causes []string
	for _, name := range names {
		handle, err := open(name)
		if err == nil {
			return bind(handle)
		}
		causes = append(causes, err.Error())
	}
	return nil, fmt.Errorf("GLPK 5.0 is needed, and %s cannot be loaded (%s): "+
		"install it with 'apt-get install libglpk40' or 'brew install glpk'",
		cmp.Or(os.Getenv("MATCHBENCH_GLPK"), "its library"), strings.Join(causes, "; "))
})

func bind(handle uintptr) (*Library, error) {
	l := &Library{}
	var missing error
	register := func(function any, name string) {
		if address, err := lookUp(handle, "glp_"+name); err != nil {
			missing = errors.New("the GLPK library lacks glp_" + name + ": install GLPK 5.0")
		} else {
			purego.RegisterFunc(function, address)
		}
	}
	register(&l.TermOut, "term_out")
	register(&l.FreeEnv, "free_env")
	register(&l.CreateProb, "create_prob")
	register(&l.SetObjDir, "set_obj_dir")
	register(&l.AddRows, "add_rows")
	register(&l.AddCols, "add_cols")
	register(&l.SetRowBnds, "set_row_bnds")
	register(&l.SetColBnds, "set_col_bnds")
	register(&l.SetColKind, "set_col_kind")
	register(&l.SetObjCoef, "set_obj_coef")
	register(&l.SetMatRow, "set_mat_row")
	register(&l.InitSmcp, "init_smcp")
	register(&l.InitIocp, "init_iocp")
	register(&l.Simplex, "simplex")
	register(&l.Intopt, "intopt")
	register(&l.GetStatus, "get_status")
	register(&l.GetObjVal, "get_obj_val")
	register(&l.GetColPrim, "get_col_prim")
	register(&l.MipStatus, "mip_status")
	register(&l.MipObjVal, "mip_obj_val")
	register(&l.MipColVal, "mip_col_val")
	register(&l.IosReason, "ios_reason")
	register(&l.IosBestNode, "ios_best_node")
	register(&l.IosNodeBound, "ios_node_bound")
	register(&l.IosHeurSol, "ios_heur_sol")
	register(&l.IosTerminate, "ios_terminate")
	return l, missing
}

// A program can make only so many callbacks, so there is one, which finds its function by the problem.
var (
	listeners sync.Map
	callback  = sync.OnceValue(func() uintptr {
		return purego.NewCallback(func(tree, info uintptr) uintptr {
			listener, _ := listeners.Load(Problem(info))
			listener.(func(Tree))(Tree(tree))
			return 0
		})
	})
)

// Branch runs glp_intopt, which calls the listener at each of its stages.
func (l *Library) Branch(p Problem, control *BranchControl, listener func(Tree)) int32 {
	listeners.Store(p, listener)
	defer listeners.Delete(p)
	control.Callback, control.Info = callback(), uintptr(p)
	return l.Intopt(p, control)
}
