package content

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
)

// Labels numbers names in order of appearance.
type Labels struct {
	names graph.Names
	// small has the place, from 1, of each name that is a small number, and other has the rest. Most files have only
	// the former.
	small []int32
	other map[string]int32
}

// PlainNumber reads digits without a leading zero: 007 is a name, and is not 7.
func PlainNumber[T string | []byte](name T) (n int, ok bool) {
	if len(name) == 0 || len(name) > 18 || name[0] == '0' && len(name) > 1 {
		return 0, false
	}
	for i := range len(name) {
		if name[i]-'0' > 9 {
			return 0, false
		}
		n = 10*n + int(name[i]-'0')
	}
	return n, true
}

// Len returns the number of names so far.
func (l *Labels) Len() int { return len(l.names) }

// Has reports whether a name has been seen, as it is written here.
func (l *Labels) Has(name string) bool {
	if n, ok := PlainNumber(name); ok && n < smallBelow {
		return n < len(l.small) && l.small[n] != 0
	}
	_, ok := l.other[name]
	return ok
}

const smallBelow = 1 << 24

// Of returns the number of a name that is not empty, and gives a new name the next number.
func (l *Labels) Of(name []byte) int32 {
	next := int32(len(l.names))
	n, ok := PlainNumber(name)
	if !ok && name[0]-'0' <= 9 && bytes.ContainsAny(name, ".+") {
		n, ok = scan.Count(name) // NumPy and pandas write 12 as 1.2e+01 or 12.0.
		if ok {
			name = strconv.AppendInt(nil, int64(n), 10)
		}
	}
	if ok && n < smallBelow {
		if n >= len(l.small) {
			l.small = append(l.small, make([]int32, n+1-len(l.small))...)
		}
		if l.small[n] == 0 {
			l.small[n], l.names = next+1, append(l.names, strconv.Itoa(n))
		}
		return l.small[n] - 1
	}
	if v, ok := l.other[string(name)]; ok {
		return v
	}
	if l.other == nil {
		l.other = map[string]int32{}
	}
	l.names = append(l.names, string(name))
	l.other[l.names[next]] = next
	return next
}

// sorted returns the distinct names in order, numbers first, and each vertex's place among them.
// So the order of a file's lines changes nothing.
func (l *Labels) sorted(r *reading.Report) (names graph.Names, place []int32) {
	type key struct {
		number uint64
		vertex int32
	}
	if len(l.other) > 0 {
		Respell(r, l.names)
	}
	keys := make([]key, len(l.names))
	for v, name := range l.names {
		keys[v] = key{1 << 63, int32(v)}
		if n, ok := PlainNumber(name); ok {
			keys[v].number = uint64(n)
		}
	}
	slices.SortFunc(keys, func(a, b key) int {
		if a.number != b.number {
			return cmp.Compare(a.number, b.number)
		}
		return cmp.Compare(l.names[a.vertex], l.names[b.vertex])
	})
	names, place = make(graph.Names, 0, len(keys)), make([]int32, len(keys))
	for _, k := range keys {
		if len(names) == 0 || names[len(names)-1] != l.names[k.vertex] {
			names = append(names, l.names[k.vertex])
		}
		place[k.vertex] = int32(len(names) - 1)
	}
	return names, place
}

// Sorted returns the distinct names in order, numbers first, and the place among them of each number that [Labels.Of] gave.
func (l *Labels) Sorted(r *reading.Report) (names graph.Names, place []int32) { return l.sorted(r) }
