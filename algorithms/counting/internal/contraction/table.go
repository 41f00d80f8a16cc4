package contraction

import (
	"context"
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/matchbench/matchbench/algorithms/internal/index"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// A table has a count for each of some sets of its boundary. The counts lie end to end, all
// with as many words as the largest needs: a big.Int for each would take several times the memory.
type table struct {
	boundary uint64
	sets     []uint64
	counts   []uint64
	bits     int // of the largest count
}

func (t *table) words() int { return (t.bits + 63) / 64 }

// grouped returns the table with equal groups together, and where each group starts.
func (t *table) grouped(groups int, groupOf func(set uint64) int) (*table, []int) {
	start, words := make([]int, groups+2), t.words()
	for _, set := range t.sets {
		start[groupOf(set)+2]++
	}
	for i := 2; i < len(start); i++ {
		start[i] += start[i-1]
	}
	sorted := &table{t.boundary, make([]uint64, len(t.sets)), make([]uint64, len(t.counts)), t.bits}
	for i, set := range t.sets {
		place := &start[groupOf(set)+1]
		sorted.sets[*place] = set
		copy(sorted.counts[*place*words:], t.counts[i*words:][:words])
		*place++
	}
	return sorted, start
}

// A join multiplies the counts of each pair of disjoint sets that together have all the inner vertices.
type join struct {
	arithmetic
	a, b    *table
	inner   uint64
	lacking index.Index[uint64] // numbers b's groups by the inner vertices that they lack
	bStart  []int
	words   int // enough for any sum
}

// joinTables returns nil if the context ends first.
//
// Sets of a that differ outside b's boundary never add to the same set. So a is cut into
// buckets by those bits, each with sums that fit into the cache, and the threads share out the buckets.
func joinTables(ctx context.Context, numbers arithmetic, a, b *table, inner uint64, threads int) *table {
	const statesPerBucket = 1 << 10
	if len(a.sets) < len(b.sets) {
		a, b = b, a
	}
	j := join{arithmetic: numbers, a: a, inner: inner}
	j.words = (j.sumBits(a.bits, b.bits, bits.OnesCount64(a.boundary&b.boundary)) + 63) / 64
	j.lacking.Reset(0)
	for _, set := range b.sets {
		j.lacking.Add(inner&^set, index.Hash(inner&^set))
	}
	j.b, j.bStart = b.grouped(len(j.lacking.Keys), func(set uint64) int { return j.lacking.Find(inner&^set, index.Hash(inner&^set)) })
	pairs := float64(len(a.sets)) * float64(len(b.sets)) / float64(max(len(j.lacking.Keys), 1))
	buckets, aStart := 1+int(min(pairs/statesPerBucket, float64(len(a.sets)), 1<<13)), []int{0, len(a.sets)}
	if own := a.boundary &^ b.boundary; buckets > 1 {
		// Not the hash of the sums' index, or a bucket would crowd into one corner of that.
		j.a, aStart = a.grouped(buckets, func(set uint64) int { return int(uint64(index.Hash(^set&own+1)) * uint64(buckets) >> 32) })
	}
	parts := make([]table, buckets)
	var taken atomic.Int64
	fill := func() {
		var s sums
		meter := work.NewMeter(ctx)
		for i := int(taken.Add(1)) - 1; i < buckets && meter.Err() == nil; i = int(taken.Add(1)) - 1 {
			parts[i] = j.bucket(aStart[i], aStart[i+1], &s, meter)
		}
	}
	var group sync.WaitGroup
	for range min(threads, buckets) - 1 {
		group.Go(fill)
	}
	fill()
	if group.Wait(); ctx.Err() != nil {
		return nil
	}
	return concatenate((a.boundary|b.boundary)&^inner, parts)
}

type sums struct {
	sets   index.Index[uint64]
	counts []uint64
}

func (j *join) bucket(from, to int, s *sums, meter *work.Meter) table {
	s.sets.Reset(len(s.sets.Keys))
	s.counts = s.counts[:0]
	aWords, bWords := j.a.words(), j.b.words()
	for i := from; i < to && !meter.Stopped(); i++ {
		set := j.a.sets[i]
		group := j.lacking.Find(set&j.inner, index.Hash(set&j.inner))
		if group < 0 {
			continue
		}
		first, count := j.bStart[group], j.a.counts[i*aWords:][:aWords]
		others := j.b.sets[first:j.bStart[group+1]]
		meter.Add(len(others))
		for k, other := range others {
			if set&other != 0 {
				continue
			}
			union := (set | other) &^ j.inner
			sum, isNew := s.sets.Add(union, index.Hash(union))
			if isNew {
				s.counts = append(s.counts, make([]uint64, j.words)...)
			}
			j.addProduct(s.counts[sum*j.words:][:j.words], count, j.b.counts[(first+k)*bWords:][:bWords])
		}
	}
	part := table{sets: append([]uint64(nil), s.sets.Keys...), bits: j.mostBits(s.counts, j.words)}
	part.counts = resized(make([]uint64, 0, len(part.sets)*part.words()), s.counts, j.words, part.words())
	return part
}

// resized appends the counts with another number of words each. Only integers ever change their size.
func resized(out, counts []uint64, from, to int) []uint64 {
	if from == to {
		return append(out, counts...)
	}
	for ; len(counts) > 0; counts = counts[from:] {
		out = append(out, counts[:min(from, to)]...)
		for range to - from {
			out = append(out, signWord(counts[:from]))
		}
	}
	return out
}

func concatenate(boundary uint64, parts []table) *table {
	if parts[0].boundary = boundary; len(parts) == 1 {
		return &parts[0]
	}
	t, states := &table{boundary: boundary}, 0
	for _, part := range parts {
		t.bits, states = max(t.bits, part.bits), states+len(part.sets)
	}
	t.sets, t.counts = make([]uint64, 0, states), make([]uint64, 0, states*t.words())
	for _, part := range parts {
		t.sets, t.counts = append(t.sets, part.sets...), resized(t.counts, part.counts, part.words(), t.words())
	}
	return t
}
