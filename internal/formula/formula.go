// Package formula compiles the expressions of suites: metrics, conditions and
// claims. The language is that of github.com/expr-lang/expr.
package formula

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
	"github.com/expr-lang/expr/vm"
	"gonum.org/v1/gonum/stat"
)

// ErrUndefined says that a variable, or the result, has no value.
var ErrUndefined = errors.New("a value is missing")

// A Formula computes a number or a truth value R from variables that are each a number or a series V.
type Formula[V float64 | []float64, R float64 | bool] struct {
	Source string
	// Variables lists the names that it uses, in order of appearance.
	Variables []string
	program   *vm.Program
}

type (
	// A Number is computed from numbers.
	Number = Formula[float64, float64]
	// A Condition is a statement about numbers.
	Condition = Formula[float64, bool]
	// A Statement is about whole series.
	Statement = Formula[[]float64, bool]
)

var functions = []expr.Option{
	expr.Function("slope", func(args ...any) (any, error) {
		return slope(series(args[0]), series(args[1]))
	}, new(func(x, y []float64) float64), new(func(x []float64, y []any) float64),
		new(func(x []any, y []float64) float64), new(func(x, y []any) float64)),
	unary("log", math.Log), unary("log10", math.Log10), unary("sqrt", math.Sqrt),
}

// series decodes a column, or a list that an expression has made. What is no number becomes 0, which has no slope.
func series(arg any) []float64 {
	list, made := arg.([]any)
	if !made {
		return arg.([]float64)
	}
	values := make([]float64, len(list))
	for i, item := range list {
		switch number := item.(type) {
		case float64:
			values[i] = number
		case int:
			values[i] = float64(number)
		}
	}
	return values
}

func unary(name string, f func(float64) float64) expr.Option {
	return expr.Function(name, func(args ...any) (any, error) {
		if whole, ok := args[0].(int); ok {
			return f(float64(whole)), nil
		}
		return f(args[0].(float64)), nil
	}, new(func(float64) float64))
}

// slope returns the exponent b of the least-squares fit y = a·x^b.
func slope(x, y []float64) (float64, error) {
	if len(x) != len(y) || len(x) < 2 || slices.Min(x) <= 0 || slices.Min(y) <= 0 || slices.Min(x) == slices.Max(x) {
		return 0, fmt.Errorf("slope needs two rows or more, with positive values: %w", ErrUndefined)
	}
	logs := func(values []float64) []float64 {
		out := make([]float64, len(values))
		for i, v := range values {
			out[i] = math.Log(v)
		}
		return out
	}
	_, b := stat.LinearRegression(logs(x), logs(y), nil, false)
	return b, nil
}

// Compile checks the syntax and the types. Any name passes as a variable.
func Compile[V float64 | []float64, R float64 | bool](source string) (*Formula[V, R], error) {
	tree, err := parser.Parse(source)
	if err != nil {
		return nil, brief(source, err)
	}
	var found names
	ast.Walk(&tree.Node, &found)
	f := &Formula[V, R]{Source: source}
	env := map[string]any{}
	for _, name := range found.used {
		if _, seen := env[name]; !seen && !slices.Contains(found.bound, name) {
			f.Variables = append(f.Variables, name)
			env[name] = *new(V)
		}
	}
	result := expr.AsFloat64()
	if _, isTruth := any(*new(R)).(bool); isTruth {
		result = expr.AsBool()
	}
	if f.program, err = expr.Compile(source, append([]expr.Option{expr.Env(env), result}, functions...)...); err != nil {
		return nil, brief(source, err)
	}
	return f, nil
}

// names collects the identifiers of an expression, and those that are not variables.
type names struct{ used, bound []string }

func (n *names) Visit(node *ast.Node) {
	switch node := (*node).(type) {
	case *ast.IdentifierNode:
		n.used = append(n.used, node.Value)
	case *ast.VariableDeclaratorNode:
		n.bound = append(n.bound, node.Name)
	case *ast.CallNode:
		n.bound = append(n.bound, node.Callee.String())
	}
}

// brief keeps an error of the expression library to one line.
func brief(source string, err error) error {
	if placed, ok := errors.AsType[*file.Error](err); ok {
		return fmt.Errorf("in %q, column %d: %s", source, placed.Column+1, placed.Message)
	}
	return fmt.Errorf("in %q: %w", source, err)
}

// Eval returns [ErrUndefined] if lookup has no value for a variable, or if the result is not finite.
func (f *Formula[V, R]) Eval(lookup func(name string) (V, bool)) (result R, err error) {
	env := make(map[string]any, len(f.Variables))
	for _, name := range f.Variables {
		value, ok := lookup(name)
		if !ok {
			return result, ErrUndefined
		}
		env[name] = value
	}
	out, err := expr.Run(f.program, env)
	if errors.Is(err, ErrUndefined) {
		return result, ErrUndefined
	} else if err != nil {
		return result, brief(f.Source, err)
	}
	if x, isNumber := out.(float64); isNumber && (math.IsNaN(x) || math.IsInf(x, 0)) {
		return result, ErrUndefined
	}
	result, ok := out.(R)
	if !ok {
		return result, fmt.Errorf("%q gives %v, which is of the wrong type", f.Source, out)
	}
	return result, nil
}
