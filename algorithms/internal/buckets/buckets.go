// Package buckets sorts vertices into numbered buckets, with moves in constant time.
package buckets

import "slices"

// None is the bucket of a vertex that is in no bucket.
const None = -1

// Buckets holds each vertex in at most one bucket.
type Buckets struct {
	members [][]int32
	places  []place
}

type place struct{ bucket, index int32 }

// New returns count empty buckets for n vertices.
func New(count, n int) *Buckets {
	return &Buckets{make([][]int32, count), slices.Repeat([]place{{bucket: None}}, n)}
}

// Members returns the vertices in a bucket, in no particular order. A move invalidates the slice.
func (b *Buckets) Members(bucket int32) []int32 { return b.members[bucket] }

// Of returns the bucket that holds v, or None.
func (b *Buckets) Of(v int32) int32 { return b.places[v].bucket }

// Move puts v into a bucket, or with None into no bucket.
func (b *Buckets) Move(v, bucket int32) {
	if from := b.places[v]; from.bucket != None {
		list := b.members[from.bucket]
		last := list[len(list)-1]
		list[from.index], b.places[last].index = last, from.index
		b.members[from.bucket] = list[:len(list)-1]
	}
	b.places[v].bucket = bucket
	if bucket != None {
		b.places[v].index = int32(len(b.members[bucket]))
		b.members[bucket] = append(b.members[bucket], v)
	}
}

// Grow adds so many empty buckets.
func (b *Buckets) Grow(count int) { b.members = append(b.members, make([][]int32, count)...) }
