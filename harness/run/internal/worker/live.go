package worker

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run/internal/protocol"
)

// relayProgress returns a context whose steps have their progress announced, until stop returns.
// A step may improve a million times a second, so the parent hears only the latest, ten times a second.
func (s *server) relayProgress(ctx context.Context) (_ context.Context, stop func()) {
	const every = 100 * time.Millisecond
	var latest atomic.Pointer[harness.Progress]
	var relay sync.WaitGroup
	done := make(chan struct{})
	relay.Go(func() {
		for tick := time.Tick(every); ; {
			select {
			case <-done:
				return
			case <-tick:
				if p := latest.Swap(nil); p != nil {
					s.announce(protocol.Event{Phase: protocol.Solving, Progress: p})
				}
			}
		}
	})
	stop = func() {
		close(done)
		relay.Wait()
	}
	return harness.WithObserver(ctx, func(p harness.Progress) { latest.Store(&p) }), stop
}
