package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/matchbench/matchbench/harness"
)

// Options are the settings that all problems share. The zero value means one thread, the seed 0 and a minute of search.
type Options struct {
	// Threads is the most threads that a call keeps busy. Zero means one.
	// With one thread, the same instance and seed give the same answer unless time runs out.
	Threads int
	// Seed determines the random choices, as the flag --seed of matchbench solve does.
	Seed uint64
	// SearchTime is how long the NP-hard and the counting problems may look for a better answer. Zero means a minute.
	// It does not limit the problems that take polynomial time; a context with a deadline limits all.
	SearchTime time.Duration
}

func (o Options) threads() int              { return cmp.Or(o.Threads, 1) }
func (o Options) searchTime() time.Duration { return cmp.Or(o.SearchTime, time.Minute) }
func (o Options) rand() *rand.Rand          { return harness.NewRand(o.Seed, 1) }

// admit returns the reason, if there is one, why a call must not start.
func admit[I any](ctx context.Context, instance *I, options Options) error {
	switch {
	case instance == nil:
		return errors.New("solve: the instance is nil")
	case options.Threads < 0:
		return fmt.Errorf("solve: Threads must not be negative, and is %d", options.Threads)
	case options.SearchTime < 0:
		return fmt.Errorf("solve: SearchTime must not be negative, and is %v", options.SearchTime)
	}
	return ctx.Err()
}

// search runs a method that ends with its context, for at most the search time. That this has run out is no error.
func (o Options) search(ctx context.Context, method func(context.Context) error) error {
	limited, cancel := context.WithTimeout(ctx, o.searchTime())
	defer cancel()
	err := method(limited)
	if errors.Is(err, context.DeadlineExceeded) {
		return ctx.Err()
	}
	return err
}
