package run

import (
	"fmt"
	"os"
	"runtime/debug"
	"time"

	"github.com/matchbench/matchbench/harness/run/internal/machine"
)

// lookEvery is how often a worker's resident memory is compared with its limit.
//
// RLIMIT_DATA would need no watch, but it does not hold for Go: Linux lets a
// single mapping over reserved address space pass whatever its size, and the
// runtime may then die of a later one in ways that look like any other crash.
const lookEvery = 10 * time.Millisecond

func outOfMemoryWhile(p phase) string { return "out of memory while " + p.activity() }

// keepWithin makes the collector work harder as the limit nears, so that garbage
// does not count. Where the parent cannot watch a worker, the worker watches itself.
func keepWithin(limit int64) {
	const executable = 16 << 20 // resident, but unknown to the runtime
	debug.SetMemoryLimit((limit - executable) / 8 * 7)
	if machine.SeesOthers {
		return
	}
	go func() {
		for range time.Tick(lookEvery) {
			if machine.PeakBytes() > limit {
				fmt.Fprintln(os.Stderr, "fatal error: out of memory")
				os.Exit(2)
			}
		}
	}()
}
