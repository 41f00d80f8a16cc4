package harness

import (
	"context"
	"errors"
	"io"
	"iter"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
)

// A Plugin is a *[Problem], a [Step], a [Generator] or a [Conversion].
type Plugin interface {
	register(*Registry) error
}

// An Instance is the input of a problem. Nothing may change it once it is made.
type Instance interface {
	NumVertices() int
	NumEdges() int
	// Checksum is compared before and after a run, to catch a step that writes
	// to the instance. A type that cannot be written to may return a constant.
	Checksum() uint32
}

// A Problem has instances of type I and solutions of type S.
type Problem[I Instance, S any] struct {
	Name string
	Doc  string
	// Minimize says that a smaller objective is better.
	Minimize bool
	// Certifies says that optimal solutions carry a proof, which Check examines.
	// Then no answer counts as optimal without one.
	Certifies bool
	// Counts says that the answer is a number of solutions, which Check returns as a Count.
	Counts bool
	// Reference, unless it is empty, names the exact step that gives each instance
	// of a suite the optimum that quality is measured against.
	Reference string
	// Metrics lists what Check reports beside the objective.
	Metrics []Metric

	// Check returns an error if the solution is not one of the instance, or if
	// its proof is false. It must trust nothing in the solution.
	Check func(I, *S) (Checked, error)

	// The rest may be nil, at the cost of the feature that needs each.

	// Read reads an instance from a file, whose name is for error messages. The reader may be a *reading.File, with
	// the user's options and room for a report. A Read that passes it to a reader of package format takes part in both.
	Read func(r io.Reader, name string) (I, error)
	// Write writes an instance in a form that Read takes. The file's name may choose the format.
	Write func(w io.Writer, name string, instance I) error
	// WriteSolution writes a solution that has passed Check.
	WriteSolution func(io.Writer, I, *S) error
	// ReadSolution reads what WriteSolution writes, and lets external commands be steps.
	ReadSolution func(r io.Reader, name string, instance I) (*S, error)
	// Numbered returns the instance without the names that its file gave the vertices. Write, and all that a command sees, get that.
	Numbered func(I) I
	// Split yields the text of each instance, in a form that Read takes, for a file of a
	// format that can hold several. For any other it yields nothing.
	Split func(r io.Reader, name string) iter.Seq2[string, error]
	// Shuffle returns the instance with its vertices renumbered at random.
	Shuffle func(I, *rand.Rand) I
	// Drop returns the instance without some of its dimensions, which count from 1.
	Drop func(instance I, dimensions []int) (I, error)
	// Weigh returns the instance with random weights from the ranges that are not nil.
	Weigh func(instance I, vertices, edges *graph.Range, rng *rand.Rand) I
	// WeighEdges takes the place of Weigh in a problem whose vertices have no weights.
	WeighEdges func(I, graph.Range, *rand.Rand) I
	// LogAbs returns the instance with the logarithms of its weights' absolute values, and without the edges of weight 0.
	LogAbs func(I) I
	// Describe gives numbers that characterize an instance, in linear time. The usual names are
	// rows, columns, min_degree, mean_degree, max_degree and components.
	Describe func(I) map[string]float64
	// Sketch describes a small instance, and a solution that has passed Check, for drawing.
	Sketch func(I, *S) Sketch
}

// ErrUnsuitable is for a problem's Read to wrap, when a file is sound but is no instance
// of that problem: a pattern in a suite passes over such files. A step wraps it for
// an instance that it does not apply to, which then gets no run and is no crash.
var ErrUnsuitable = errors.New("unsuitable instance")

// ErrInvalid is wrapped by the error of a [FileStep] whose solution cannot be read, or fails the check.
var ErrInvalid = errors.New("invalid solution")

// Checked is what a problem's checker found out about a valid solution.
type Checked struct {
	Objective float64
	// Certified says that the solution carried a valid proof of optimality.
	Certified bool
	// Tolerance is by how much the optimum may be better than a solution that is called optimal.
	Tolerance float64
	// Digits has a whole objective in decimal, if it is too large for Objective to be exact.
	Digits string
	// Infeasible, unless it is empty, says why the instance has no solution. The answer was then a valid proof of that.
	Infeasible string
	// Partial says that the solution solves only a part of the instance, so that its objective refutes no bound.
	Partial bool
	// Count takes the place of Objective in a problem that counts.
	Count *Count
	// Warning says why a valid answer may still mislead.
	Warning string
	Metrics map[string]float64
}

// A Role says what a step does to the state of its pipeline.
type Role string

const (
	// Heuristic steps make a solution or improve the one so far. It is the role of a step that names none.
	Heuristic Role = "heuristic"
	// Exact steps leave an optimal solution of the working instance, unless they are
	// interrupted, or say with State.Prove how much they know.
	Exact Role = "exact"
	// Scales marks a step that sets State.Scaling.
	Scales Role = "scales"
	// Narrows marks a step that calls State.Narrow. It must come before any solution is made.
	Narrows Role = "narrows"
	// Widens marks a step that calls State.Widen, and leaves a solution.
	Widens Role = "widens"
)

// An Input is a part of the state that a step can insist on.
type Input string

// The inputs that earlier steps provide.
const (
	Solution Input = "solution"
	Scaling  Input = "scaling"
)

// A Step is one stage of a pipeline for a problem.
type Step[I Instance, S any] struct {
	Name    string
	Doc     string // one line
	Cite    string // author, year, section
	Problem *Problem[I, S]
	Role    Role
	Needs   []Input
	Params  Params
	// Metrics lists what Run may pass to State.Report.
	Metrics []Metric
	// Validate, unless it is nil, refuses arguments that do not go together.
	Validate func(Args) error
	// Available, unless it is nil, says what to install if this machine cannot run the step.
	Available func(Args) error

	// Run does the work. When the context ends it should leave its best solution
	// in the state and return the context's error soon; if not, it is killed.
	Run func(context.Context, *State[I, S]) error
}

// A Generator makes instances of type I. It serves every problem with that
// instance type, and generators of different types may share a name.
type Generator[I Instance] struct {
	Name   string
	Doc    string // one line
	Cite   string // author, year, section
	Params Params
	// Validate, unless it is nil, refuses arguments that do not go together.
	Validate func(Args) error

	// Generate must take all its randomness from the given source.
	Generate func(Args, *rand.Rand) (I, error)
}

// A Conversion lets every generator of instances of one type serve the problems of another type too.
// Where that type has a generator of the same name, it keeps its own.
type Conversion[From, To Instance] func(From) To
