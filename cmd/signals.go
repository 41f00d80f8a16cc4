package cmd

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/matchbench/matchbench/harness/slurm"
)

// untilSignal returns a context that ends with Ctrl-C or SIGTERM. A second signal ends the program at once.
//
// SIGTERM comes from a machine that shuts down or a supervisor, and not from someone who has changed their mind.
// So it leaves a cluster's jobs running, and it ends the program even if that is stuck on a locked file.
func untilSignal() context.Context {
	const grace = 5 * time.Second
	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		received := <-signals
		signal.Stop(signals)
		if received == os.Interrupt {
			cancel(nil)
			return
		}
		cancel(slurm.ErrLeave)
		time.Sleep(grace)
		fmt.Fprintln(os.Stderr, "matchbench: interrupted")
		os.Exit(exitInterrupted)
	}()
	return ctx
}
