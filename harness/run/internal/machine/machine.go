// Package machine measures processes, as far as each system allows.
package machine

import "runtime/metrics"

// AllocatedBytes is the total of all allocations so far.
func AllocatedBytes() uint64 {
	samples := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64()
}
