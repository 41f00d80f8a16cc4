package bipartite

import (
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/buckets"
)

// treeLists keeps, for each tree of 2OutMC's H₁, its marked row and the rows that it has yet to try.
type treeLists struct {
	// Bucket 2t has the untried rows of tree t, and 2t+1 those that Heuristic 1 has put off.
	rows    *buckets.Buckets
	marked  []int32 // by tree; or none
	waiting []int32 // a stack of trees, some of which may have a mark by now
}

func newTreeLists(rows int) *treeLists { return &treeLists{rows: buckets.New(0, rows)} }

func (l *treeLists) add() int32 {
	tree := int32(len(l.marked))
	l.marked = append(l.marked, none)
	l.rows.Grow(2)
	return tree
}

func (l *treeLists) Grown(rows []int32) {
	tree := l.add()
	for _, row := range rows {
		l.rows.Move(row, 2*tree)
	}
	l.waiting = append(l.waiting, tree)
}

func (l *treeLists) Split(from int32, rows []int32) {
	tree := l.add()
	for _, row := range rows {
		if bucket := l.rows.Of(row); bucket != buckets.None {
			l.rows.Move(row, 2*tree+bucket%2)
		}
	}
	if slices.Contains(rows, l.marked[from]) {
		l.marked[tree], l.marked[from] = l.marked[from], none
	}
	l.waiting = append(l.waiting, from, tree)
}

func (l *treeLists) mark(tree, row int32) { l.marked[tree] = row }

func (l *treeLists) delay(tree, row int32) { l.rows.Move(row, 2*tree+1) }

// next returns a tree without a marked row that has not been given up since it last changed.
func (l *treeLists) next() (int32, bool) {
	for len(l.waiting) > 0 {
		last := len(l.waiting) - 1
		tree := l.waiting[last]
		if l.waiting = l.waiting[:last]; l.marked[tree] == none {
			return tree, true
		}
	}
	return none, false
}

// draw takes a random row off a tree's lists: one that was put off only if there is no other.
func (l *treeLists) draw(tree int32, rng *rand.Rand) (row int32, delayed, ok bool) {
	rows := l.rows.Members(2 * tree)
	if delayed = len(rows) == 0; delayed {
		rows = l.rows.Members(2*tree + 1)
	}
	if len(rows) == 0 {
		return none, false, false
	}
	row = rows[rng.IntN(len(rows))]
	l.rows.Move(row, buckets.None)
	return row, delayed, true
}

func (l *treeLists) unmarked() int {
	count := 0
	for _, row := range l.marked {
		if row == none {
			count++
		}
	}
	return count
}
