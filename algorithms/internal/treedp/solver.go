// Package treedp finds best matchings of a hard kind exactly, by dynamic programming over a tree decomposition.
//
// The vertices are eliminated in the order of a [Plan]. Each leaves a table of the partial matchings in its subtree, told apart only
// by what they demand of its separator. The [Rules] of a problem say what those demands are. A table holds only states that occur,
// and none that another dominates, so it is far smaller than the number of states that its width allows.
package treedp

import (
	"cmp"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/elimination"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// Rules are the part of the dynamic program that belongs to a problem.
type Rules interface {
	// MaxWidth is the largest separator that a state has room for. It is below 64.
	MaxWidth() int
	// Growth is about the factor by which one more vertex enlarges a table.
	Growth() float64
	// Join adds the entries for the union of two parts that have no vertex and no edge in common.
	Join(a, b Table, out *Builder)
	// Eliminate adds the entries for a part with the bag's own vertex and its edges. They must demand nothing of that vertex's slot.
	Eliminate(bag *Bag, part Table, out *Builder)
	// Footprint returns the demands of a state, and what it is worth beyond its value when it is compared with others.
	Footprint(state State) (demands Footprint, credit float64)
}

// A Bag is a vertex that is being eliminated, with its separator. Sets of its vertices are sets of their slots.
type Bag struct {
	// Own is the slot of that vertex.
	Own       int
	Separator uint64
	// Joined has, for each slot, the neighbours in the bag.
	Joined [64]uint64
	// Unmatchable has the vertices without any edge that gains something.
	Unmatchable uint64
	// Edges are those from the own vertex to the separator that gain something.
	Edges []Edge
}

// An Edge leads from a bag's own vertex to a slot.
type Edge struct {
	Slot  int
	Gain  float64
	Trace Trace
}

// An Outcome says why [Solver.Run] has returned.
type Outcome int

const (
	// Solved says that the solution is ready.
	Solved Outcome = iota
	// Paused says that the budget is spent or the meter has stopped. Another run goes on.
	Paused
	// TooLarge says that the tables do not fit into the memory that a solver allows itself, about 500 MiB.
	TooLarge
)

// maxStored limits the names of sets of edges, at 8 bytes, and the entries that wait for their parent, at 4 times that.
const maxStored = 1 << 24

// A Solver runs the dynamic program. It keeps its buffers from one graph to the next. The zero value needs a Start.
type Solver struct {
	rules Rules
	lists graph.Adjacency
	gain  []float64
	tree  *elimination.Tree

	slot        []uint8
	unmatchable []bool
	done        int       // the vertices of the order that are eliminated
	waiting     [][]Table // for each vertex, from its children
	stored      int       // entries in those tables
	// unions has the two halves of the sets of edges with the traces −1, −2 and so on.
	// A positive trace is an entry of the lists, plus 1.
	unions [][2]Trace
	whole  Entry // of the components that are complete

	bag     Bag
	builder Builder
	ranked  []rankedState
	kept    subsetTree
}

type rankedState struct {
	worth        float64
	size, number int32
}

// Start sets the solver to a graph. The gain of an edge stands at both its entries; nil is 1 for each edge.
func (s *Solver) Start(lists graph.Adjacency, gain []float64, rules Rules, plan *Plan) {
	s.rules, s.lists, s.gain, s.tree = rules, lists, gain, plan.Tree
	s.slot, s.waiting = slots(plan.Tree), make([][]Table, lists.Len())
	s.done, s.stored, s.unions, s.whole = 0, 0, s.unions[:0], Entry{}
	s.unmatchable = slices.Repeat([]bool{true}, lists.Len())
	for entry, e := range lists.Entries() {
		if s.gainAt(entry) > 0 {
			s.unmatchable[e.U] = false
		}
	}
}

func (s *Solver) gainAt(entry int) float64 {
	if s.gain == nil {
		return 1
	}
	return s.gain[entry]
}

// Run works until the meter has counted about so many more units, each of some 10 ns.
func (s *Solver) Run(budget int64, meter *work.Meter) Outcome {
	s.builder.meter = meter
	s.builder.deadline = meter.Total() + min(budget, math.MaxInt64/2)
	for ; s.done < len(s.tree.Order); s.done++ {
		isEliminated := s.eliminate(s.tree.Order[s.done])
		if s.builder.overflows() || len(s.unions)+4*s.stored > maxStored+4*len(s.slot) {
			return TooLarge
		}
		if !isEliminated {
			return Paused
		}
	}
	return Solved
}

// eliminate reports whether the budget was enough. The joins that it has completed are not lost.
func (s *Solver) eliminate(v int32) bool {
	// The smallest tables are joined first, so that the largest is read once.
	slices.SortStableFunc(s.waiting[v], func(a, b Table) int { return len(b.Entries) - len(a.Entries) })
	for len(s.waiting[v]) > 1 {
		last := len(s.waiting[v]) - 1
		a, b := s.waiting[v][last-1], s.waiting[v][last]
		s.builder.reset(len(a.Entries) + len(b.Entries))
		s.rules.Join(a, b, &s.builder)
		joined, ok := s.finish(a.Scope | b.Scope)
		if !ok {
			return false
		}
		s.stored += len(joined.Entries) - len(a.Entries) - len(b.Entries)
		s.waiting[v][last] = Table{}
		s.waiting[v] = append(s.waiting[v][:last-1], joined)
	}
	part := emptyPart
	if len(s.waiting[v]) > 0 {
		part = s.waiting[v][0]
	}
	s.fillBag(v)
	s.builder.reset(2 * len(part.Entries))
	s.rules.Eliminate(&s.bag, part, &s.builder)
	table, ok := s.finish(s.bag.Separator)
	if !ok {
		return false
	}
	if len(s.waiting[v]) > 0 {
		s.stored -= len(part.Entries)
	}
	s.waiting[v] = nil
	if parent := s.tree.Parent[v]; parent != elimination.None {
		s.waiting[parent] = append(s.waiting[parent], table)
		s.stored += len(table.Entries)
	} else {
		s.whole.Value += table.Entries[0].Value
		s.whole.Trace = s.union(s.whole.Trace, table.Entries[0].Trace)
	}
	return true
}

var emptyPart = Table{Entries: []Entry{{}}}

func (s *Solver) fillBag(v int32) {
	const bagCost = 20
	bag, separator := &s.bag, s.tree.Separator(v)
	s.builder.meter.Add(bagCost + len(separator)*len(separator)/2)
	bag.Own, bag.Separator, bag.Unmatchable, bag.Edges = int(s.slot[v]), 0, 0, bag.Edges[:0]
	enter := func(u int32) {
		bag.Joined[s.slot[u]] = 0
		if s.unmatchable[u] {
			bag.Unmatchable |= 1 << s.slot[u]
		}
	}
	join := func(u, w int32) {
		bag.Joined[s.slot[u]] |= 1 << s.slot[w]
		bag.Joined[s.slot[w]] |= 1 << s.slot[u]
	}
	enter(v)
	for i, u := range separator {
		enter(u)
		bag.Separator |= 1 << s.slot[u]
		for _, w := range separator[:i] {
			if s.lists.Has(u, w) {
				join(u, w)
			}
		}
	}
	start, to := s.lists.Arrays()
	for entry := start[v]; entry < start[v+1]; entry++ {
		w := to[entry]
		if s.tree.Before(w, v) {
			continue
		}
		join(v, w)
		if gain := s.gainAt(int(entry)); gain > 0 {
			bag.Edges = append(bag.Edges, Edge{int(s.slot[w]), gain, Trace(entry + 1)})
		}
	}
}

// finish makes a table of the builder's entries that no other dominates. It reports whether the budget was enough.
func (s *Solver) finish(scope uint64) (Table, bool) {
	const entryCost, visitsPerUnit = 12, 2
	b := &s.builder
	if !b.Spend(entryCost * len(b.candidates)) {
		return Table{}, false
	}
	s.ranked = s.ranked[:0]
	for number, state := range b.states.Keys {
		demands, credit := s.rules.Footprint(state)
		s.ranked = append(s.ranked, rankedState{b.candidates[number].value + credit, int32(demands.size()), int32(number)})
	}
	// In this order, an entry can be dominated only by an earlier one.
	slices.SortFunc(s.ranked, func(x, y rankedState) int {
		if x.worth != y.worth {
			return cmp.Compare(y.worth, x.worth)
		}
		return int(x.size - y.size)
	})
	s.kept.reset()
	survivors := s.ranked[:0]
	for _, r := range s.ranked {
		demands, _ := s.rules.Footprint(b.states.Keys[r.number])
		if !s.kept.hasSubsetOf(demands) {
			s.kept.add(demands)
			survivors = append(survivors, r)
		}
		if !b.Spend(s.kept.visits / visitsPerUnit) {
			return Table{}, false
		}
		s.kept.visits = 0
	}
	entries := make([]Entry, len(survivors))
	for i, r := range survivors {
		c := b.candidates[r.number]
		entries[i] = Entry{b.states.Keys[r.number], c.value, s.union(c.traces[0], c.traces[1])}
	}
	return Table{scope, entries}, true
}

func (s *Solver) union(a, b Trace) Trace {
	if a == 0 || b == 0 {
		return a + b
	}
	s.unions = append(s.unions, [2]Trace{a, b})
	return -Trace(len(s.unions))
}

// Solution returns the optimum and its edges, after a run that has solved the graph.
// Where the rules have let several edges share a vertex, only the first is taken.
func (s *Solver) Solution() (value float64, edges []graph.Edge) {
	start, to := s.lists.Arrays()
	matched := make([]bool, s.lists.Len())
	for stack := []Trace{s.whole.Trace}; len(stack) > 0; {
		trace := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if trace < 0 {
			stack = append(stack, s.unions[-trace-1][:]...)
		}
		if trace <= 0 {
			continue
		}
		after, _ := slices.BinarySearch(start, int32(trace))
		e := graph.Edge{U: int32(after - 1), V: to[trace-1]}
		if !matched[e.U] && !matched[e.V] {
			matched[e.U], matched[e.V] = true, true
			edges = append(edges, e)
		}
	}
	return s.whole.Value, edges
}
