// Package work counts what an algorithm does, and paces its checks for cancellation.
package work

import "context"

// pollEvery is about a tenth of a millisecond to a few milliseconds of work.
const pollEvery = 1 << 15

// A Meter counts units of work, such as edges scanned.
type Meter struct {
	ctx         context.Context
	total, next int64
	err         error
}

// NewMeter returns a meter that watches ctx.
func NewMeter(ctx context.Context) *Meter { return &Meter{ctx: ctx} }

// Add counts n units.
func (m *Meter) Add(n int) { m.total += int64(n) }

// Total returns the units counted so far.
func (m *Meter) Total() int64 { return m.total }

// Stopped counts one unit, and reports whether the context was seen to end. It
// asks the context only now and then, so an inner loop can afford to call it.
func (m *Meter) Stopped() bool {
	m.total++
	return m.total > m.next && m.poll()
}

func (m *Meter) poll() bool {
	if m.err = m.ctx.Err(); m.err == nil {
		m.next = m.total + pollEvery
	}
	return m.err != nil
}

// Err returns the context's error if Stopped has reported it, and otherwise nil.
func (m *Meter) Err() error { return m.err }
