// Package clock measures short times with the finest monotonic clock of each system.
package clock

import "time"

// An Instant is a reading of the clock, which means something only beside another.
type Instant time.Duration

// Since returns the time that has passed since an instant.
func Since(then Instant) time.Duration { return time.Duration(Now() - then) }
