package csr

import (
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/internal/huge"
)

// GrowsSlowly reports whether a graph is like a mesh or a map of roads, in which a ball has most of its vertices inside
// and augmenting paths are long, and not like a random graph, in which it has most on its surface.
// It takes the lists of both sides, or those of an undirected graph twice, and searches some thousand vertices.
func GrowsSlowly(sides [2]Lists) bool {
	const ball, seeds, mostOnSurface = 8192, 64, 0.35
	type vertex struct{ side, id int32 }
	seen := [2]Bits{NewBits(sides[0].Len()), NewBits(sides[1].Len())}
	queue := make([]vertex, 0, ball)
	for seed := range seeds {
		root := int32((2*seed + 1) * sides[0].Len() / (2 * seeds))
		if sides[0].Len() == 0 || seen[0].Add(root) == 0 {
			continue
		}
		queue = append(queue[:0], vertex{0, root})
		for read := 0; read < len(queue); read++ {
			v := queue[read]
			for _, w := range sides[v.side].Neighbors(v.id) {
				if seen[1-v.side].Add(w) == 1 {
					queue = append(queue, vertex{1 - v.side, w})
				}
				if len(queue) == ball {
					return ball-read < int(mostOnSurface*float64(len(queue)))
				}
			}
		}
	}
	return false // Its components are small.
}

// IsScattered reports whether most vertices and their neighbours have numbers that are too far apart for the cache.
func (l Lists) IsScattered() bool {
	const samples, near = 256, 1 << 14
	far := 0
	for i := range samples {
		v := int32(i * l.Len() / samples)
		for _, w := range l.Neighbors(v)[:min(l.Start[v+1]-l.Start[v], 4)] {
			far += 2*OneIf(max(v-w, w-v) > near) - 1
		}
	}
	return far > 0
}

// BreadthFirst renumbers an undirected graph in the order of a search, which gives the neighbours in a mesh near numbers.
// It also returns the former number of each vertex. If the meter stops, it returns nil for those.
func (l Lists) BreadthFirst(meter *work.Meter) (renumbered Lists, former []int32) {
	n := l.Len()
	renumbered = Lists{huge.Make[int32](n + 1), huge.Make[int32](len(l.To))}
	former = huge.Make[int32](n + 1)
	number := huge.Make[int32](n) // from 1, and 0 for a vertex that has not been found
	var batch Batch
	var read, found, written, root int32
	for int(read) < n {
		if meter.Stopped() {
			return Lists{}, nil
		}
		if read == found {
			for number[root] != 0 {
				root++
			}
			former[found], number[root] = root, found+1
			found++
		}
		vertices := former[read:min(read+BatchSize, found)]
		entries := batch.Locate(l, vertices)
		meter.Add(entries)
		lists := renumbered.To[written:][:entries]
		for _, s := range batch.Spans[:len(vertices)] {
			written += int32(copy(renumbered.To[written:], l.To[s.From:s.To]))
			read++
			renumbered.Start[read] = written
		}
		sink := batch.Sink
		for _, w := range lists {
			sink += number[w]
		}
		batch.Sink = sink
		for i, w := range lists {
			own := number[w]
			isNew := int32(OneIf(own == 0))
			former[found] = w
			found += isNew
			own |= found & -isNew
			number[w], lists[i] = own, own-1
		}
	}
	return renumbered, former[:n]
}
