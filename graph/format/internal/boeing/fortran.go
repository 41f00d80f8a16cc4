package boeing

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// A layout is a Fortran format of equal fields, such as (1P,4E20.12).
type layout struct {
	scale, perLine, width, decimals int
}

// descriptor has groups for the scale factor, the repeat count, blanks before each field, the width and the decimals.
var descriptor = regexp.MustCompile(
	`\((?:(-?\d{1,3})P,?)?(\d{0,4})\(?(?:(\d{1,3})X,)?(?:\dP,?)?(?:[IFDG]|E[SN]?)(\d{1,3})(?:\.(\d{1,3}))?[^()]*\)+`,
)

// parseLayouts reads the formats of a line from which the blanks have been removed.
func parseLayouts(line string) (layouts []layout) {
	for _, groups := range descriptor.FindAllStringSubmatch(strings.ToUpper(line), -1) {
		var numbers [5]int
		for i := range numbers {
			numbers[i], _ = strconv.Atoi(groups[i+1]) // An absent one is 0.
		}
		layouts = append(layouts, layout{numbers[0], max(numbers[1], 1), max(numbers[2]+numbers[3], 1), numbers[4]})
	}
	return layouts
}

// appendPlain appends a number as others write it. Fortran may leave out the letter of an exponent, as in 1.5-100.
// To a number without an exponent it applies the scale factor, and the decimals if the point is left out too.
func (l layout) appendPlain(plain, field []byte) []byte {
	if bytes.ContainsAny(field, "eEdDnN") {
		return append(plain, field...)
	}
	if sign := bytes.LastIndexAny(field, "+-"); sign > 0 {
		return append(append(append(plain, field[:sign]...), 'e'), field[sign:]...)
	}
	exponent := -l.scale
	if !bytes.Contains(field, []byte(".")) {
		exponent -= l.decimals
	}
	plain = append(plain, field...)
	if exponent != 0 {
		plain = strconv.AppendInt(append(plain, 'e'), int64(exponent), 10)
	}
	return plain
}

// A block is a number of fields in one layout, which start on a new line.
type block struct {
	in *scan.Lines
	layout
	what        string
	count, read int
	ahead       [][]byte // the rest of the current line
}

// next returns a field, which is valid until the next call.
func (b *block) next() ([]byte, error) {
	if len(b.ahead) == 0 {
		if !b.in.Next() {
			return nil, b.in.Errorf("the file ends after %d of the %d %s that its Rutherford-Boeing header declares",
				b.read, b.count, b.what)
		}
		expected := min(b.perLine, b.count-b.read)
		b.ahead = b.cut(expected)
		if b.ahead == nil {
			return nil, b.in.Errorf("the header promises %d %s of %d characters here, and the line is %s",
				expected, b.what, b.width, b.in.Excerpt())
		}
	}
	field := b.ahead[0]
	b.ahead = b.ahead[1:]
	b.read++
	return field, nil
}

// cut returns the fields of the current line, or nil if it has not so many. Blanks are the better guide where they
// give the right number, since some programs do not keep to their declared widths. Otherwise the fields touch.
func (b *block) cut(expected int) [][]byte {
	if len(b.in.Fields) == expected {
		return b.in.Fields
	}
	var fields [][]byte
	for field := range slices.Chunk(bytes.TrimRight(b.in.Text, " \t"), b.width) {
		fields = append(fields, bytes.TrimSpace(field))
	}
	const cardWidth = 72 // A punched card may have its number after this.
	if len(fields) < expected ||
		len(fields) > expected && !isPadding(fields[expected:], expected*b.width >= cardWidth) {
		return nil
	}
	if slices.ContainsFunc(fields[:expected], func(field []byte) bool { return len(field) == 0 }) {
		return nil
	}
	return fields[:expected]
}

// isPadding reports whether fields past the expected ones may be passed over: a card's number, or zeros that fill the
// last line.
func isPadding(fields [][]byte, isCardFull bool) bool {
	return isCardFull || !slices.ContainsFunc(fields, func(field []byte) bool {
		return len(bytes.Trim(field, "0.+eEdD")) > 0
	})
}

func (b *block) nextBetween(least, most int) (int, error) {
	field, err := b.next()
	if err != nil {
		return 0, err
	}
	n, ok := scan.Count(field)
	if !ok || n < least || n > most {
		return 0, b.in.Errorf("number %d of the %s is %.40q, and must be a whole number from %d to %d",
			b.read, b.what, field, least, most)
	}
	return n, nil
}
