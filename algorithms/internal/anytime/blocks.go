package anytime

import (
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// A block is a largest part of a graph that no single vertex cuts.
type block struct {
	// top is its vertex nearest the root of the search, and below has the others.
	top   int32
	below []int32
}

func (b block) size() int { return len(b.below) + 1 }

// A blockForest has the blocks of a graph, each after those that hang from it.
type blockForest struct {
	blocks []block
	// home has, for each vertex, the block that holds it and does not hang from it. At a root, that is outside.
	home []int32
	// largest has the largest block of each component with an edge.
	largest []block
}

// findBlocks searches the live vertices that the roots reach (Hopcroft and Tarjan 1973).
func findBlocks(lists graph.Adjacency, live []bool, roots []int32) blockForest {
	n := lists.Len()
	start, to := lists.Arrays()
	forest := blockForest{home: slices.Repeat([]int32{outside}, n)}
	// The depths count from 1. low is the least that an edge from a vertex's subtree reaches.
	depth, low, next := make([]int32, n), make([]int32, n), slices.Clone(start)
	var path, homeless []int32
	enter := func(v int32) {
		path, homeless = append(path, v), append(homeless, v)
		depth[v], low[v] = int32(len(path)), int32(len(path))
	}
	for _, root := range roots {
		if !live[root] || depth[root] != 0 {
			continue
		}
		var largest block
		enter(root)
		for {
			v := path[len(path)-1]
			if next[v] < start[v+1] {
				w := to[next[v]]
				next[v]++
				if live[w] && depth[w] == 0 {
					enter(w)
				} else if live[w] {
					low[v] = min(low[v], depth[w])
				}
				continue
			}
			path = path[:len(path)-1]
			if v == root {
				break
			}
			parent := path[len(path)-1]
			low[parent] = min(low[parent], low[v])
			if low[v] < depth[parent] {
				continue
			}
			first := len(homeless)
			for forest.home[v] == outside {
				first--
				forest.home[homeless[first]] = int32(len(forest.blocks))
			}
			found := block{parent, slices.Clone(homeless[first:])}
			homeless = homeless[:first]
			forest.blocks = append(forest.blocks, found)
			if found.size() > largest.size() {
				largest = found
			}
		}
		if largest.below != nil {
			forest.largest = append(forest.largest, largest)
		}
	}
	return forest
}
