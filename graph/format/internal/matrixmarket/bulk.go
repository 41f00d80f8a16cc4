package matrixmarket

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/bits"
	"runtime"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/internal/parallel"
)

// A bulkReader takes the plain entries of a coordinate file, many at a time and on several threads.
// It stops at any other line, which the general reader then takes, or refuses with the cause.
type bulkReader struct {
	m     *matrix
	parts [4]bulkPart
	// smooth says that the last call met no other line. If there are many, work ahead of them would be in vain.
	smooth bool
	// overfull says that the file has too many entries, and the general reader must find the first of those.
	overfull bool
}

type bulkPart struct {
	text   []byte // what is left of it
	edges  []graph.Edge
	values []float64
	_      [64]byte // keeps the threads off each other's cache lines
}

func (b *bulkReader) take(data []byte) (taken, count int) {
	const leastShare = 1 << 16
	if b.overfull {
		return 0, 0
	}
	parts := b.parts[:1]
	if b.smooth {
		data = data[:bytes.LastIndexByte(data, '\n')+1]
		parts = b.parts[:max(1, min(len(b.parts), runtime.GOMAXPROCS(0), len(data)/leastShare))]
	}
	var ends [len(b.parts)]int
	for i, from := 0, 0; i < len(parts); i, from = i+1, ends[i] {
		ends[i] = len(data)
		if i+1 < len(parts) {
			ends[i] = max(from, bytes.LastIndexByte(data[:len(data)*(i+1)/len(parts)], '\n')+1)
		}
		parts[i].text = data[from:ends[i]]
	}
	parallel.Ranges(len(parts), len(parts), func(i, _, _ int) { parts[i].parse(&b.m.header) })
	for i := range parts {
		part := &parts[i]
		if b.m.read+len(part.edges) > b.m.entries {
			b.overfull = true
			break
		}
		b.m.read += len(part.edges)
		b.m.AddAll(part.edges, part.values)
		taken, count = ends[i]-len(part.text), count+len(part.edges)
		if len(part.text) > 0 {
			break
		}
	}
	b.smooth = taken > 0 && len(data)-taken < 256 // but for a line that the buffer cuts short
	return taken, count
}

func (p *bulkPart) parse(h *header) {
	text, edges, values := p.text, p.edges[:0], p.values[:0]
	for {
		row, i := plainIndex(text, 0)
		col, i := plainIndex(text, i)
		if uint(row-1) >= uint(h.rows) || uint(col-1) >= uint(h.cols) {
			break
		}
		value, plain := 0.0, true
		if h.field != content.Pattern {
			value, i, plain = plainValue(text, i, h.field == content.Integer)
		}
		i = skipBlanks(text, i)
		if i < len(text) && text[i] == '\r' {
			i++
		}
		if !plain || i == len(text) || text[i] != '\n' {
			break
		}
		text, edges = text[i+1:], append(edges, graph.Edge{U: int32(row - 1), V: int32(col - 1)})
		if h.field != content.Pattern {
			values = append(values, value)
		}
	}
	p.text, p.edges, p.values = text, edges, values
}

func skipBlanks(text []byte, i int) int {
	for i < len(text) && (text[i] == ' ' || text[i] == '\t') {
		i++
	}
	return i
}

// plainIndex reads up to nine digits that end at a blank or a line's end. It gives 0 for anything else.
func plainIndex(text []byte, i int) (n, end int) {
	i = skipBlanks(text, i)
	if len(text)-i >= 8 {
		// All of up to seven digits at once: a branch for each would be mispredicted at the last.
		word := binary.LittleEndian.Uint64(text[i:]) ^ 0x3030303030303030
		digits := bits.TrailingZeros64((word|(word+0x0606060606060606))&0xf0f0f0f0f0f0f0f0) / 8
		if digits < 8 && text[i+digits] <= ' ' {
			word <<= 64 - 8*uint(digits)
			word = (word*10 + word>>8) & 0x00ff00ff00ff00ff
			word = (word*100 + word>>16) & 0x0000ffff0000ffff
			return int(uint32(word*10000 + word>>32)), i + digits
		}
	}
	for end = i; end < len(text) && end < i+9 && text[end]-'0' <= 9; end++ {
		n = 10*n + int(text[end]-'0')
	}
	if end == len(text) || text[end] > ' ' {
		return 0, end
	}
	return n, end
}

func plainValue(text []byte, i int, whole bool) (value float64, end int, ok bool) {
	i = skipBlanks(text, i)
	for end = i; end < len(text) && text[end] > ' '; {
		end++
	}
	value, err := scan.Real(text[i:end])
	return value, end, err == nil && (!whole || value == math.Trunc(value) && math.Abs(value) < 1<<53)
}
