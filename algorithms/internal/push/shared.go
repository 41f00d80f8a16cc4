package push

import (
	"context"
	"sync/atomic"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/parallel"
)

// PushInParallel is like [Solver.Push], on several threads that each have a share of the active rows.
//
// A row takes a column by an atomic exchange, so the matching stays one. But a label may end up too high, and a row be dropped
// in vain, so the caller must finish with another method. The threads do not look at the meter, so the work should be little.
func (s *Solver) PushInParallel(passes float64, threads int) {
	const leastShare = 4 * csr.BatchSize
	threads = min(threads, len(s.active)/leastShare)
	if threads < 2 {
		s.Push(passes)
		return
	}
	shares := make([]Solver, threads)
	parallel.Ranges(threads, len(s.active), func(part, from, to int) {
		share := *s
		share.active, share.isShared, share.meter = s.active[from:to:to], true, work.NewMeter(context.Background())
		share.Push(passes / float64(threads))
		shares[part] = share
	})
	s.active = nil
	for _, share := range shares {
		s.active = append(s.active, share.active...)
		s.meter.Add(int(share.meter.Total()))
	}
}

// pushShared is pushBatch beside other threads. An exchange waits for all reads before it, so the choices come first.
func (s *Solver) pushShared(rows []int32, freed []int32) (count int) {
	to, label, sink := s.rows.To, s.label, s.batch.Sink
	var choices [csr.BatchSize]struct{ row, col, label int32 }
	chosen := 0
	for i, row := range rows {
		least, second := noColumn, noColumn
		for _, col := range to[s.batch.Spans[i].From:s.batch.Spans[i].To] {
			word := uint64(atomic.LoadInt32(&label[col]))<<32 | uint64(uint32(col))
			least, second = min(least, word), min(second, max(least, word))
		}
		s.rowMate[row] = graph.Free
		if least>>32 < uint64(len(label)) {
			c := &choices[chosen]
			c.row, c.col, c.label = row, int32(least), int32(second>>32)+1
			s.rowMate[row] = c.col
			sink += atomic.LoadInt32(&s.colMate[c.col])
			chosen++
		}
	}
	s.batch.Sink = sink
	for _, c := range choices[:chosen] {
		atomic.StoreInt32(&label[c.col], c.label)
		former := atomic.SwapInt32(&s.colMate[c.col], c.row)
		freed[count] = former
		count += csr.OneIf(former != graph.Free)
	}
	return count
}
