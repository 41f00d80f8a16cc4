package primaldual

import "math/bits"

type event struct {
	time   int64
	vertex int32
}

// A queue is a radix heap (Ahuja, Mehlhorn, Orlin and Tarjan 1990), which relies on time never going back.
// The events of one time come out in the order in which they went in, so that trees grow breadth first.
type queue struct {
	now int64
	// current has the vertices that are due now, from the position read on.
	current []int32
	read    int
	// Bucket b has the events whose time first differs from now in bit b.
	buckets  [64][]event
	occupied uint64
}

func (q *queue) push(e event) {
	if e.time == q.now {
		q.current = append(q.current, e.vertex)
		return
	}
	b := (bits.Len64(uint64(e.time^q.now)) - 1) & 63
	q.buckets[b] = append(q.buckets[b], e)
	q.occupied |= 1 << b
}

// pop returns a vertex that is due now, or reports false.
func (q *queue) pop() (int32, bool) {
	const worthMoving = 1 << 12
	if q.read == len(q.current) {
		q.current, q.read = q.current[:0], 0
		return 0, false
	}
	if q.read > worthMoving && 2*q.read > len(q.current) {
		q.current, q.read = append(q.current[:0], q.current[q.read:]...), 0
	}
	q.read++
	return q.current[q.read-1], true
}

// advance moves to the time of the next event, and reports false if there is none before the limit.
func (q *queue) advance(before int64) bool {
	if q.occupied == 0 {
		return false
	}
	b := bits.TrailingZeros64(q.occupied)
	next := int64(never)
	for _, e := range q.buckets[b] {
		next = min(next, e.time)
	}
	if next >= before {
		return false
	}
	q.moveTo(next)
	return true
}

// moveTo sets the time to a later one, which no event precedes.
func (q *queue) moveTo(time int64) {
	b := bits.Len64(uint64(time^q.now)) - 1
	events := q.buckets[b]
	q.now, q.buckets[b] = time, events[:0]
	q.occupied &^= 1 << b
	for _, e := range events {
		q.push(e)
	}
}

// reset drops all events, marks their vertices as not due, and starts the time again.
func (q *queue) reset(vertices []vertex) {
	for _, v := range q.current[q.read:] {
		vertices[v].due = never
	}
	for ; q.occupied != 0; q.occupied &= q.occupied - 1 {
		b := bits.TrailingZeros64(q.occupied)
		for _, e := range q.buckets[b] {
			vertices[e.vertex].due = never
		}
		q.buckets[b] = q.buckets[b][:0]
	}
	q.now, q.current, q.read = 0, q.current[:0], 0
}
