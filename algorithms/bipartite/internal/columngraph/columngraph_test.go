package columngraph

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/unionfind"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

type counter struct{ trees int }

func (c *counter) Grown([]int32)        { c.trees++ }
func (c *counter) Split(int32, []int32) { c.trees++ }

// deleteAll deletes the edges in the given order, and after each compares the trees with those found from nothing.
func deleteAll(t rapid.TB, rows int, ends [][2]int32, order []int32) {
	var told counter
	g := New(rows, slices.Clone(ends), &told)
	for step := 0; ; step++ {
		sets, surplus := unionfind.New(rows), make([]int, rows) // edges less vertices, by root
		for _, col := range order[step:] {
			sets.Union(ends[col][0], ends[col][1])
		}
		for _, col := range order[step:] {
			surplus[sets.Find(ends[col][0])]++
		}
		for r := range int32(rows) {
			surplus[sets.Find(r)]--
		}
		numbers := map[int32]bool{}
		for r := range int32(rows) {
			root := sets.Find(r)
			isTree := surplus[root] < 0
			if isTree != (g.Tree(r) != None) || g.Tree(r) != g.Tree(root) || isTree && r == root && numbers[g.Tree(r)] {
				t.Fatalf("after %d deletions, row %d is in tree %d", step, r, g.Tree(r))
			} else if isTree && r == root {
				numbers[g.Tree(r)] = true
			}
		}
		if told.trees != len(numbers) {
			t.Fatalf("after %d deletions there are %d trees, and the listener knows of %d", step, len(numbers), told.trees)
		}
		if step == len(order) {
			return
		}
		g.Delete(order[step])
	}
}

// Figure 2.7: two triangles and a bridge. Without Lemma 2.2, the second deletion goes unnoticed.
func TestTheCaseOfLemma22(t *testing.T) {
	deleteAll(t, 6, [][2]int32{{2, 3}, {0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}}, []int32{0, 1, 2, 3, 4, 5, 6})
}

func TestTreesOfMultigraphsWithLoops(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rows := rapid.Int32Range(1, 12).Draw(t, "rows")
		ends := make([][2]int32, rapid.Int32Range(0, 2*rows).Draw(t, "cols"))
		order := make([]int32, len(ends))
		for col := range ends {
			order[col], ends[col] = int32(col), [2]int32{rapid.Int32Range(0, rows-1).Draw(t, "u"), rapid.Int32Range(0, rows-1).Draw(t, "v")}
		}
		deleteAll(t, int(rows), ends, order)
	})
}
