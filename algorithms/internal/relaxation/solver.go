package relaxation

import (
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A Solver lowers the bound of a [Program] by the primal-dual hybrid gradient method, with the diagonal steps of
// Pock and Chambolle (2011) and the restarted, reflected Halpern iteration of Lu and Yang (2024).
type Solver struct {
	program      *Program
	primal, dual side
	// charges has, for each variable, its coefficients times the current prices.
	charges []float64
	// balance divides the primal steps and multiplies the dual ones.
	balance float64

	iterations, sinceRestart int
	bound                    float64
	prices                   []float64 // that gave the bound
	scratch                  []float64
}

// A side holds the variables, or the prices of the rows.
type side struct {
	// current is the iterate, which may leave the feasible range. projected is the result of the last step, which does not.
	current, projected []float64
	// anchor is the point of the last restart.
	anchor []float64
	step   []float64
}

func newSide(n int) side {
	return side{make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n)}
}

// NewSolver returns a solver for a program that is complete and has a solution.
func NewSolver(p *Program) *Solver {
	variables, rows := len(p.gains), len(p.limits)
	s := &Solver{
		program: p, primal: newSide(variables), dual: newSide(rows), bound: math.Inf(1),
		charges: make([]float64, variables), scratch: make([]float64, variables), prices: make([]float64, rows),
	}
	for i := range rows {
		for _, t := range p.row(i) {
			size := math.Abs(float64(t.coefficient))
			s.primal.step[t.variable] += size
			s.dual.step[i] += size
		}
	}
	for _, steps := range [][]float64{s.primal.step, s.dual.step} {
		for i, sum := range steps {
			steps[i] = 1 / max(sum, 1)
		}
	}
	for _, gain := range p.gains {
		s.balance += math.Abs(gain) / float64(variables)
	}
	if s.balance == 0 {
		s.balance = 1
	}
	s.evaluate()
	return s
}

// Bound returns the least bound so far. It allows for the errors of rounding.
func (s *Solver) Bound() float64 { return s.bound }

// Prices returns the prices of the rows that gave the bound. The next call of Improve overwrites them.
func (s *Solver) Prices() []float64 { return s.prices }

// Point returns the latest values of the variables, which keep the rows only in the limit. The next call of Improve overwrites them.
func (s *Solver) Point() []float64 { return s.primal.projected }

// Cost returns the units of work in one iteration.
func (s *Solver) Cost() int { return len(s.program.terms) + len(s.charges) + len(s.prices) + 1 }

// Improve runs so many iterations, or until the meter stops, and returns the bound.
func (s *Solver) Improve(iterations int, meter *work.Meter) float64 {
	const shortestRun, restartShare = 16, 0.3
	for range iterations {
		if meter.Stopped() {
			break
		}
		meter.Add(s.Cost())
		s.iterate()
		if s.sinceRestart >= max(shortestRun, int(restartShare*float64(s.iterations))) {
			s.evaluate()
			s.restart()
		}
	}
	s.evaluate()
	return s.bound
}

// iterate reads the rows once: each gives its own new price, and adds that to the charges of the next iteration.
func (s *Solver) iterate() {
	s.iterations++
	s.sinceRestart++
	pull := 1 / float64(s.sinceRestart+1)
	x, y, reflected, charges := &s.primal, &s.dual, s.scratch, s.charges
	primalScale := 1 / s.balance
	for j, gain := range s.program.gains {
		x.projected[j] = min(max(x.current[j]+primalScale*x.step[j]*(gain-charges[j]), 0), 1)
		reflected[j] = 2*x.projected[j] - x.current[j]
		x.current[j] = reflected[j] + pull*(x.anchor[j]-reflected[j])
	}
	clear(charges)
	for i, limit := range s.program.limits {
		row := s.program.row(i)
		excess := -limit
		for _, t := range row {
			excess += float64(t.coefficient) * reflected[t.variable]
		}
		y.projected[i] = max(y.current[i]+s.balance*y.step[i]*excess, 0)
		price := 2*y.projected[i] - y.current[i]
		price += pull * (y.anchor[i] - price)
		y.current[i] = price
		charge(charges, row, price)
	}
}

func charge(charges []float64, row []term, price float64) {
	if price == 0 {
		return
	}
	for _, t := range row {
		charges[t.variable] += float64(t.coefficient) * price
	}
}

// restart anchors the iteration at the last step, and shifts the balance towards the side that has moved farther.
func (s *Solver) restart() {
	const mostShift = 4
	primalMove, dualMove := s.primal.restart(), s.dual.restart()
	if primalMove > 0 && dualMove > 0 {
		shift := math.Sqrt(dualMove / primalMove / s.balance)
		s.balance *= min(max(shift, 1.0/mostShift), mostShift)
	}
	s.sinceRestart = 0
	s.chargeProjected(s.charges)
}

// restart returns how far the side has moved since the last one, in the norm of its steps.
func (s *side) restart() float64 {
	squares := 0.0
	for i, value := range s.projected {
		squares += (value - s.anchor[i]) * (value - s.anchor[i]) / s.step[i]
	}
	copy(s.anchor, s.projected)
	copy(s.current, s.projected)
	return math.Sqrt(squares)
}

func (s *Solver) chargeProjected(charges []float64) {
	clear(charges)
	for i, price := range s.dual.projected {
		charge(charges, s.program.row(i), price)
	}
}

// evaluate takes the bound of the projected prices: what the limits cost, and what each variable gains beyond its charge.
func (s *Solver) evaluate() {
	const epsilon = 0x1p-52
	s.chargeProjected(s.scratch)
	bound, magnitude := 0.0, 0.0
	for i, price := range s.dual.projected {
		bound += price * s.program.limits[i]
		magnitude += price * (math.Abs(s.program.limits[i]) + 1/s.dual.step[i])
	}
	for j, gain := range s.program.gains {
		bound += max(gain-s.scratch[j], 0)
		magnitude += math.Abs(gain)
	}
	// No sum has more terms than there are rows and variables, and all of them together are within the magnitude.
	bound += 2 * epsilon * float64(len(s.prices)+len(s.charges)) * magnitude
	if bound < s.bound {
		s.bound = bound
		copy(s.prices, s.dual.projected)
	}
}
