package dataset

import (
	"cmp"
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/matchbench/matchbench/internal/download"
)

// DefaultBudget is the bytes that a run may download for its datasets, unless the user gives another size.
const DefaultBudget = 100_000_000

// Sizes returns the bytes of each download, or -1 where the server does not tell.
func Sizes(ctx context.Context, remotes []Remote) []int64 {
	sizes := make([]int64, len(remotes))
	var group errgroup.Group
	group.SetLimit(sizesAtOnce)
	for i, r := range remotes {
		group.Go(func() error {
			size, err := download.Size(ctx, r.URL)
			if err != nil {
				size = -1 // A download would say what is wrong, if anything is.
			}
			sizes[i] = size
			return nil
		})
	}
	_ = group.Wait() // None fails.
	return sizes
}

const sizesAtOnce = 4

// Within chooses what to download for at most budget bytes, and returns it with the sizes.
//
// It takes the single datasets first, smallest first. Then it takes each set that still fits as a whole,
// since a statistic over a part of a set is not the one that was asked for. A dataset of unknown size never fits.
func Within(ctx context.Context, budget int64, singles []Remote, sets [][]Remote) (chosen []Remote, sizes []int64) {
	known := map[Remote]int64{}
	learn := func(remotes []Remote) {
		for i, size := range Sizes(ctx, remotes) {
			known[remotes[i]] = size
		}
	}
	take := func(set []Remote) {
		set = slices.DeleteFunc(slices.Clone(set), func(r Remote) bool { return slices.Contains(chosen, r) })
		rest := budget
		for few := range slices.Chunk(set, sizesAtOnce) { // A set can have hundreds, and the first few mostly rule it out.
			learn(slices.DeleteFunc(slices.Clone(few), func(r Remote) bool { return known[r] != 0 }))
			for _, r := range few {
				if known[r] < 0 || known[r] > rest {
					return
				}
				rest -= known[r]
			}
		}
		budget = rest
		for _, r := range set {
			chosen, sizes = append(chosen, r), append(sizes, known[r])
		}
	}
	learn(singles)
	bySize := func(a, b Remote) int { return cmp.Compare(known[a], known[b]) }
	for _, r := range slices.SortedStableFunc(slices.Values(singles), bySize) {
		take([]Remote{r})
	}
	for _, set := range sets {
		take(set)
	}
	return chosen, sizes
}
