package pfaffian

import "slices"

// A front is a dense skew-symmetric matrix on some of the vertices. Its lower triangle is stored row by row, so
// eliminating the last two vertices just shortens it.
type front struct {
	vertices []int32
	// The first so many vertices have entries outside this front. The others are complete, and can be pivots.
	boundary int
	entries  []uint64
}

func triangle(size int) int { return size * (size - 1) / 2 }

// row returns the entries left of the diagonal.
func (m *front) row(i int) []uint64 { return m.entries[triangle(i):][:i] }

// add adds x at (i, j), and so takes it off at (j, i).
func (m *front) add(f field, i, j int, x uint64) {
	if i > j {
		m.entries[triangle(i)+j] = f.plus(m.entries[triangle(i)+j], x)
	} else {
		m.entries[triangle(j)+i] = f.minus(m.entries[triangle(j)+i], x)
	}
}

// exchange swaps the rows and the columns i and j, where i ≤ j.
func (m *front) exchange(f field, i, j int) {
	if i == j {
		return
	}
	m.vertices[i], m.vertices[j] = m.vertices[j], m.vertices[i]
	upper, lower := m.row(i), m.row(j)
	for k := range i {
		upper[k], lower[k] = lower[k], upper[k]
	}
	lower[i] = f.minus(0, lower[i])
	for k := i + 1; k < j; k++ {
		between := m.row(k)
		between[i], lower[k] = f.minus(0, lower[k]), f.minus(0, between[i])
	}
	for k := j + 1; k < len(m.vertices); k++ {
		below := m.row(k)
		below[i], below[j] = below[j], below[i]
	}
}

// choosePivot moves two complete vertices whose entry is not 0 to the end, and reports whether there are such.
func (m *front) choosePivot(f field) bool {
	last := len(m.vertices) - 1
	for i := last; i > m.boundary; i-- {
		for j, x := range slices.Backward(m.row(i)[m.boundary:]) {
			if x != 0 {
				m.exchange(f, i, last)
				m.exchange(f, m.boundary+j, last-1)
				return true
			}
		}
	}
	return false
}

// eliminateLastTwo leaves the Schur complement of the last two vertices, and returns their entry. It works in the buffers.
// It skips the zeros of the two rows, which in a bipartite graph are half of each.
func (m *front) eliminateLastTwo(f field, buffers *[2][]term) (pivot uint64) {
	rest := len(m.vertices) - 2
	first, second := m.row(rest+1), m.row(rest)
	pivot = first[rest]
	reciprocal := f.reciprocal(pivot)
	ofFirst, ofSecond := buffers[0][:0], buffers[1][:0] // the terms left of column i
	for i := range rest {
		if first[i] != 0 {
			f.subtractMultiple(m.row(i), f.times(first[i], reciprocal), ofSecond)
		}
		if second[i] != 0 {
			f.subtractMultiple(m.row(i), f.minus(0, f.times(second[i], reciprocal)), ofFirst)
			ofSecond = append(ofSecond, term{i, second[i]})
		}
		if first[i] != 0 {
			ofFirst = append(ofFirst, term{i, first[i]})
		}
	}
	buffers[0], buffers[1] = ofFirst, ofSecond
	m.vertices, m.entries = m.vertices[:rest], m.entries[:triangle(rest)]
	return pivot
}
