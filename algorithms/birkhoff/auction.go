package birkhoff

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/graph"
)

type auction struct {
	price []float64
	free  []int32
}

// bid makes the matching a perfect one whose weight is within step per row of the greatest, by the auction
// of Bertsekas (1988). There must be one. The prices stay for the next call. Where they have far to go, it takes
// ever larger steps until an auction ends soon, and then smaller ones again. It returns false if it was stopped.
func (r *residual) bid(l hungarian.Lists[float64], step float64) bool {
	const bidsPerRow, coarser = 60, 6
	if r.bids.price == nil {
		r.bids.price = make([]float64, len(r.end))
	}
	floats.AddConst(-slices.Min(r.bids.price), r.bids.price)
	now := step
	for bids := bidsPerRow * len(r.end); !r.auction(l, now, bids) && r.meter.Err() == nil; bids += bids / 2 {
		now *= coarser
	}
	for now > step && r.meter.Err() == nil {
		now = max(now/coarser, step)
		r.auction(l, now, math.MaxInt)
	}
	return r.meter.Err() == nil
}

// auction reports whether every row has got a column within so many bids.
func (r *residual) auction(l hungarian.Lists[float64], step float64, bids int) bool {
	const mostSteps = 100 // that a row bids for a column without a rival
	a := &r.bids
	a.free = a.free[:0]
	for row := range r.RowMate {
		r.RowMate[row], r.ColMate[row], a.free = graph.Free, graph.Free, append(a.free, int32(row))
	}
	for price := a.price; len(a.free) > 0 && bids > 0; {
		bids -= len(a.free)
		outbid := a.free[:0]
		for _, row := range a.free {
			cols := l.To[l.Start[row]:l.End[row]]
			weights := l.Weights[l.Start[row]:][:len(cols)]
			best, first, second := cols[0], math.Inf(-1), math.Inf(-1)
			for i, col := range cols {
				if profit := weights[i] - price[col]; profit > first {
					best, first, second = col, profit, first
				} else if profit > second {
					second = profit
				}
			}
			price[best] += min(first-second, mostSteps*step) + step
			if former := r.ColMate[best]; former != graph.Free {
				outbid = append(outbid, former)
			}
			r.Match(row, best)
			if r.meter.Add(len(cols)); r.meter.Stopped() {
				return false
			}
		}
		a.free = outbid
	}
	return len(a.free) == 0
}
