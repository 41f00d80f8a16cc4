package suite

import (
	"slices"

	"github.com/matchbench/matchbench/internal/formula"
	"github.com/matchbench/matchbench/internal/nearest"
)

// An Expression is a formula and where it stands.
type Expression[V float64 | []float64, R float64 | bool] struct {
	Pos
	*formula.Formula[V, R]
}

func decodeExpression[V float64 | []float64, R float64 | bool](n node) *Expression[V, R] {
	if !n.present() {
		return nil
	}
	f, err := formula.Compile[V, R](n.textOr(""))
	if err != nil {
		n.fail(n.pos(), err)
		f = &formula.Formula[V, R]{}
	}
	return &Expression[V, R]{n.pos(), f}
}

func decodeConditions(n node) []*Expression[float64, bool] {
	if !n.present() {
		return nil
	}
	return []*Expression[float64, bool]{decodeExpression[float64, bool](n)}
}

// Check refuses an expression that uses other variables than the given ones. A nil one passes.
func (e *Expression[V, R]) Check(kind string, variables []string) error {
	if e == nil {
		return nil
	}
	for _, name := range e.Variables {
		if !slices.Contains(variables, name) {
			return e.Errorf("%w", nearest.Unknown(kind, name, variables))
		}
	}
	return nil
}
