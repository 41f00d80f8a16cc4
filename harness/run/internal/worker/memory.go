package worker

import (
	"fmt"
	"os"
	"runtime/debug"
	"time"

	"github.com/matchbench/matchbench/harness/run/internal/protocol"

	"github.com/matchbench/matchbench/harness/run/internal/machine"
)

// keepWithin makes the collector work harder as the limit nears, so that garbage
// does not count. Where the parent cannot watch a worker, the worker watches itself.
func keepWithin(limit int64) {
	const executable = 16 << 20 // resident, but unknown to the runtime
	debug.SetMemoryLimit((limit - executable) / 8 * 7)
	if machine.SeesOthers {
		return
	}
	go func() {
		for range time.Tick(protocol.LookEvery) {
			if machine.PeakBytes() > limit {
				fmt.Fprintln(os.Stderr, "fatal error: out of memory")
				os.Exit(2)
			}
		}
	}()
}
