// Package pfaffian computes the Pfaffian of a sparse skew-symmetric matrix of whole numbers, exactly.
//
// The Pfaffian is a sum with a signed term for each perfect matching of the matrix's graph, and its square is the determinant.
// It is found modulo enough primes to tell it from Hadamard's bound, by multifrontal elimination (Duff and Reid 1983)
// with pivots of two rows. A planar graph of n vertices takes about n^1.5 steps for each prime, and a prime for every 100 vertices.
package pfaffian

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/internal/parallel"
)

// An Entry is the number Mantissa·2^Shift. The shift is not negative, and the mantissa is not the least int64.
type Entry struct {
	Mantissa int64
	Shift    int
}

// Sum returns the Pfaffian of the matrix with the given entry at each place of the adjacency lists, times the sign that
// it gives to the plan's perfect matching if each edge of that counts from its smaller end. It returns nil if the context ends first.
func (p *Plan) Sum(ctx context.Context, entries []Entry, threads int) *big.Int {
	primes := greatestPrimes(ctx, p.primesFor(entries))
	residues := make([]uint64, len(primes))
	parallel.Ranges(min(max(threads, 1), len(primes)), len(primes), func(_, from, to int) {
		s := solver{Plan: p, entries: entries, place: slices.Repeat([]int32{outside}, p.lists.Len()), meter: work.NewMeter(ctx)}
		for i := from; i < to && ctx.Err() == nil; i++ {
			s.field = newField(primes[i])
			residues[i] = s.field.residue(s.pfaffian())
		}
	})
	if ctx.Err() != nil {
		return nil
	}
	sum := fromResidues(residues, primes)
	if isOdd(p.reference) {
		sum.Neg(sum)
	}
	return sum
}

// primesFor returns how many have a product above twice the Pfaffian, whose square is at most the product of the rows' lengths.
func (p *Plan) primesFor(entries []Entry) int {
	start, _ := p.lists.Arrays()
	bits := 2.0 // for the sign, and for rounding
	for v := range p.lists.Len() {
		row := entries[start[v]:start[v+1]]
		shift := slices.MaxFunc(row, func(a, b Entry) int { return a.Shift - b.Shift }).Shift
		squares := 0.0
		for _, e := range row {
			x := math.Ldexp(float64(e.Mantissa), e.Shift-shift)
			squares += x * x
		}
		bits += (float64(shift) + math.Log2(squares)/2) / 2
	}
	return int(bits/primeBits) + 1
}

// fromResidues returns the number nearest to 0 that has them, by the Chinese remainder theorem.
func fromResidues(residues, primes []uint64) *big.Int {
	x, modulus := new(big.Int), big.NewInt(1)
	var prime, digit, scratch big.Int
	for i, residue := range residues {
		prime.SetUint64(primes[i])
		digit.SetUint64(residue)
		digit.Sub(&digit, scratch.Mod(x, &prime))
		scratch.Mod(modulus, &prime)
		digit.Mul(&digit, scratch.ModInverse(&scratch, &prime))
		digit.Mod(&digit, &prime)
		x.Add(x, scratch.Mul(&digit, modulus))
		modulus.Mul(modulus, &prime)
	}
	if scratch.Lsh(x, 1).Cmp(modulus) > 0 {
		x.Sub(x, modulus)
	}
	return x
}

// isOdd reports whether a permutation is.
func isOdd(permutation []int32) bool {
	seen := make([]bool, len(permutation))
	cycles := 0
	for first := range permutation {
		if !seen[first] {
			cycles++
		}
		for i := int32(first); !seen[i]; i = permutation[i] {
			seen[i] = true
		}
	}
	return (len(permutation)-cycles)%2 == 1
}

// outside is the place of a vertex that is not in the present front.
const outside = -1

// A solver is one thread's memory.
type solver struct {
	*Plan
	entries []Entry
	field   field
	meter   *work.Meter

	place   []int32 // of each vertex in the present front
	remains []front // of the steps whose parents are still to come
	pivots  []int32
	buffers [2][]term
}

// pfaffian is that in the solver's field. It means nothing once the meter has stopped.
func (s *solver) pfaffian() uint64 {
	f := s.field
	s.remains, s.pivots = s.remains[:0], s.pivots[:0]
	product := f.one
	for i := range s.steps {
		m := s.assemble(&s.steps[i])
		for m.choosePivot(f) {
			size := len(m.vertices)
			s.meter.Add(size * size / 8)
			if s.meter.Stopped() {
				return 0
			}
			s.pivots = append(s.pivots, m.vertices[size-1], m.vertices[size-2])
			product = f.times(product, m.eliminateLastTwo(f, &s.buffers))
		}
		// Complete vertices that are left wait for the parent. Each needs a partner in the boundary.
		if len(m.vertices) > 2*m.boundary {
			return 0
		}
		s.remains = append(s.remains, m)
	}
	if isOdd(s.pivots) {
		return f.minus(0, product)
	}
	return product
}

// assemble sums the remains of a step's children, and the entries between its own vertices and those that are not eliminated.
func (s *solver) assemble(at *step) front {
	children := s.remains[len(s.remains)-at.children:]
	s.remains = s.remains[:len(s.remains)-at.children]
	m := front{vertices: slices.Concat(at.boundary, at.own), boundary: len(at.boundary)}
	known := int32(len(m.vertices))
	for _, child := range children {
		m.vertices = append(m.vertices, child.vertices[child.boundary:]...)
	}
	m.entries = make([]uint64, triangle(len(m.vertices)))
	for i, v := range m.vertices {
		s.place[v] = int32(i)
	}
	start, to := s.lists.Arrays()
	for _, v := range at.own {
		for entry := start[v]; entry < start[v+1]; entry++ {
			column := s.place[to[entry]]
			if column != outside && column < min(s.place[v], known) {
				m.add(s.field, int(s.place[v]), int(column), s.field.element(s.entries[entry]))
			}
		}
	}
	for _, child := range children {
		for i, v := range child.vertices {
			for j, x := range child.row(i) {
				if x != 0 {
					m.add(s.field, int(s.place[v]), int(s.place[child.vertices[j]]), x)
				}
			}
		}
	}
	clear(children)
	for _, v := range m.vertices {
		s.place[v] = outside
	}
	return m
}
