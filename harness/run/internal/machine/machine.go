// Package machine measures and limits the running process, as far as each system allows.
package machine

import (
	"fmt"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// LimitMemory makes the process die with the runtime's "out of memory" once it
// holds more than limit bytes beyond what it has now. The collector works harder
// as the limit nears, so that garbage does not count.
func LimitMemory(limit int64) {
	resting := heldBytes()
	debug.SetMemoryLimit(resting + limit/8*7)
	if capData(limit) {
		return
	}
	go func() {
		for range time.Tick(10 * time.Millisecond) {
			if heldBytes() > resting+limit {
				fmt.Fprintln(os.Stderr, "fatal error: out of memory")
				os.Exit(2)
			}
		}
	}()
}

// heldBytes is the memory that the Go runtime has and has not given back.
func heldBytes() int64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() - samples[1].Value.Uint64())
}

// AllocatedBytes is the total of all allocations so far.
func AllocatedBytes() uint64 {
	samples := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64()
}
