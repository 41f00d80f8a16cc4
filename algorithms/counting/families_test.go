package counting

import (
	"math/big"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// A cell is one of a lattice. Black cells are rows, and white ones are columns.
type cell struct{ x, y, z int }

// ofCells joins each black cell to the white ones at some offsets, and numbers both at random.
func ofCells(black, white, offsets []cell) *graph.Bipartite {
	column := map[cell]int32{}
	for i, c := range white {
		column[c] = int32(i)
	}
	var edges []graph.Edge
	for row, c := range black {
		for _, d := range offsets {
			if col, ok := column[cell{c.x + d.x, c.y + d.y, c.z + d.z}]; ok {
				edges = append(edges, graph.Edge{U: int32(row), V: col})
			}
		}
	}
	return testkit.Must(graph.NewBipartite(len(black), len(white), edges)).Shuffled(harness.NewRand(1, 0))
}

// aztecDiamond returns the diamond of an order n, and its 2^(n(n+1)/2) tilings by dominoes.
func aztecDiamond(n int) (*graph.Bipartite, *big.Int) {
	var cells [2][]cell
	for x := -n; x < n; x++ {
		for y := -n; y < n; y++ {
			if max(x, -1-x)+max(y, -1-y) < n {
				cells[(x+y)&1] = append(cells[(x+y)&1], cell{x, y, 0})
			}
		}
	}
	offsets := []cell{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}}
	return ofCells(cells[0], cells[1], offsets), new(big.Int).Lsh(big.NewInt(1), uint(n*(n+1)/2))
}

// hexagon returns the triangles of the hexagon with the sides a, b, c, and its tilings by lozenges, by MacMahon's formula.
func hexagon(a, b, c int) (*graph.Bipartite, *big.Int) {
	var cells [2][]cell
	for x := range b + c {
		for y := range a + c {
			for z := range a + b {
				if colour := x + y + z - (a + b + c - 2); colour == 0 || colour == 1 {
					cells[colour] = append(cells[colour], cell{x, y, z})
				}
			}
		}
	}
	above, below := big.NewInt(1), big.NewInt(1)
	for i := range a {
		for j := range b {
			above.Mul(above, big.NewInt(int64(i+j+c+1)))
			below.Mul(below, big.NewInt(int64(i+j+1)))
		}
	}
	return ofCells(cells[0], cells[1], []cell{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}), above.Quo(above, below)
}

func matrixOf(n int, has func(row, col int) bool) *graph.Bipartite {
	var edges []graph.Edge
	for row := range n {
		for col := range n {
			if has(row, col) {
				edges = append(edges, graph.Edge{U: int32(row), V: int32(col)})
			}
		}
	}
	return testkit.Must(graph.NewBipartite(n, n, edges)).Shuffled(harness.NewRand(1, 0))
}

// twoBlocks has n full rows, and n rows with n+2 columns. Its permanent is (n+2)!/2 · n!.
func twoBlocks(n int) (*graph.Bipartite, *big.Int) {
	count := new(big.Int).MulRange(3, int64(n+2))
	return matrixOf(2*n, func(row, col int) bool { return row < n || col < n+2 }), count.Mul(count, new(big.Int).MulRange(1, int64(n)))
}

// ringOfBlocks has random dense blocks on the diagonal, and joins each to the next by a few entries in both directions.
func ringOfBlocks(blocks, size, links int, rng *rand.Rand) *graph.Bipartite {
	return matrixOf(blocks*size, func(row, col int) bool {
		switch (row/size - col/size + blocks) % blocks {
		case 0:
			return row == col || rng.Float64() < 0.8
		case 1, blocks - 1:
			return row%size < links && col%size == row%size
		}
		return false
	})
}

// undirected returns the graph of a matrix, with its rows and columns mixed.
func undirected(g *graph.Bipartite) *graph.Undirected {
	var edges []graph.Edge
	for _, e := range g.Rows().Entries() {
		edges = append(edges, graph.Edge{U: e.U, V: int32(g.Rows().Len()) + e.V})
	}
	return testkit.Must(graph.NewUndirected(g.NumVertices(), edges)).Shuffled(harness.NewRand(2, 0))
}
