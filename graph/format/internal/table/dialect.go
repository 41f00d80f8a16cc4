package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// A dialect is how the lines of a table are cut into cells.
type dialect struct {
	separator byte // a space stands for any blanks
	// hasColons says that each line is a vertex, a colon, and then its neighbours between blanks or commas.
	hasColons bool
	// isBracketed says that each line is a tuple, as Python prints one, or a tuple and a value, as SciPy prints an
	// entry.
	isBracketed bool
	// margin is the number of empty columns on the left.
	margin int

	// The rest describes the last line: its cells, their number with the empty ones at the end, and what NetworkX wrote
	// after them.
	cells      [][]byte
	written    int
	attributes []byte
}

var (
	// Cells between blanks, with a decimal comma in the third or in several.
	blanksAndDecimalComma = regexp.MustCompile(
		`^\s*([^\s,;]+\s+[^\s,;]+\s+[-+]?\d+,\d+([eE][-+]?\d+)?|([^\s,;]+\s+)*\d+,\d+(\s+[-+]?\d+(,\d+)?)+)\s*$`,
	)
	afterColon       = regexp.MustCompile(`^[^:,;\t"{]+:(\s|$)`)
	bracketed        = regexp.MustCompile(`^\s*\([^()]*,[^()]*\),?\s*$|^  \(\d+, \d+\)\t[-+.\de]+\s*$`)
	pythonAttributes = regexp.MustCompile(`^\{(\}|.*: .*\})\s*$`)
	groupOfDigits    = regexp.MustCompile(`^[-+]?[1-9]\d{0,2},\d{3}$`)
)

func allMatch(sample []line, pattern *regexp.Regexp) bool {
	return len(sample) > 0 && !slices.ContainsFunc(sample, func(l line) bool { return !pattern.Match(l.text) })
}

// dialectOf chooses the first separator that half the lines have. A line of one word has no vote, since it may be a
// lone vertex.
func dialectOf(sample []line) dialect {
	if allMatch(sample, bracketed) {
		return dialect{separator: ',', isBracketed: true}
	}
	if len(sample) > 1 && allMatch(sample, afterColon) {
		return dialect{separator: ' ', hasColons: true}
	}
	voters := slices.DeleteFunc(slices.Clone(sample), func(l line) bool {
		return !bytes.ContainsAny(bytes.TrimSpace(l.text), " \t;,|")
	})
	for _, separator := range []byte("\t;,|") {
		d, votes := dialect{separator: separator}, 0
		for _, l := range voters {
			if d.separates(l.text) {
				votes++
			}
		}
		if votes > 0 && (2*votes > len(voters) ||
			2*votes == len(voters) && bytes.IndexByte(voters[len(voters)-1].text, separator) >= 0) {
			d.findMargin(sample)
			return d
		}
	}
	return dialect{separator: ' '}
}

// separates reports whether the dialect cuts a line into several cells.
func (d *dialect) separates(text []byte) bool {
	cells, err := d.cut(text)
	switch {
	case err != nil || len(cells) == 0:
		return false
	case d.separator == '\t': // Blanks and tabs may be mixed, as in "1 2<tab>0.5".
		return len(cells) > 1 && len(scan.Counts(bytes.Fields(cells[0]))) < 2
	case d.separator == ',' && blanksAndDecimalComma.Match(text):
		return false
	}
	return len(cells) > 1 || d.written > 1 && !bytes.ContainsAny(cells[0], " \t;,")
}

// findMargin counts the columns on the left in which no line has a cell.
func (d *dialect) findMargin(sample []line) {
	margin := -1
	for _, l := range sample {
		cells, _ := d.cut(l.text)
		first := slices.IndexFunc(cells, func(cell []byte) bool { return len(cell) > 0 })
		if first >= 0 && (margin < 0 || first < margin) {
			margin = first
		}
	}
	if len(sample) > 1 {
		d.margin = max(margin, 0)
	}
}

// cut returns the cells of a line, without the blanks around each and the empty ones at the end.
// They are valid until the next call.
func (d *dialect) cut(text []byte) ([][]byte, error) {
	text = d.cutAttributes(text)
	d.cells = d.cells[:0]
	if d.isBracketed {
		text = bytes.ReplaceAll(bytes.Trim(text, " \t(),"), []byte("'"), []byte(`"`))
		text = bytes.Replace(text, []byte(")\t"), []byte(","), 1)
	}
	if head, rest, found := bytes.Cut(text, []byte(":")); d.hasColons && found {
		d.cells = append(d.cells, bytes.TrimSpace(head))
		d.cutList(bytes.Trim(rest, " \t[]{}"))
	} else if bytes.IndexByte(text, '"') >= 0 {
		if err := d.cutQuoted(text); err != nil {
			return nil, err
		}
	} else {
		d.cutPlain(text)
	}
	for i := 0; i < d.margin && len(d.cells) > 0; i++ {
		if len(d.cells[0]) > 0 {
			return nil, fmt.Errorf("the column on the left is empty in the first rows, and here it has %.40q",
				d.cells[0])
		}
		d.cells = slices.Delete(d.cells, 0, 1)
	}
	d.written = len(d.cells)
	for len(d.cells) > 0 && len(d.cells[len(d.cells)-1]) == 0 {
		d.cells = d.cells[:len(d.cells)-1]
	}
	return d.cells, nil
}

// cutAttributes returns a line without the dictionary that NetworkX writes after an edge.
func (d *dialect) cutAttributes(text []byte) []byte {
	d.attributes = nil
	i := bytes.IndexByte(text, '{')
	if i <= 0 || text[i-1] != d.separator && text[i-1] != ' ' ||
		string(text[i:]) != "{}" && !pythonAttributes.Match(text[i:]) {
		return text
	}
	d.attributes = bytes.TrimSpace(text[i:])
	return text[:i-1]
}

func (d *dialect) cutList(text []byte) {
	isSeparator := unicode.IsSpace
	if bytes.ContainsAny(text, ",;") {
		isSeparator = func(c rune) bool { return c == ',' || c == ';' }
	}
	for cell := range bytes.FieldsFuncSeq(text, isSeparator) {
		d.cells = append(d.cells, bytes.Trim(cell, " \t'\""))
	}
}

func (d *dialect) cutPlain(text []byte) {
	switch {
	case bytes.IndexByte(text, '(') >= 0 || bytes.IndexByte(text, '[') >= 0:
		d.cutTuples(text)
	case d.separator == ' ':
		d.cells = slices.AppendSeq(d.cells, bytes.FieldsSeq(text))
	default:
		for cell := range bytes.SplitSeq(text, []byte{d.separator}) {
			d.cells = append(d.cells, bytes.TrimSpace(cell))
		}
	}
	if d.separator != ' ' || len(d.cells) < 3 {
		return
	}
	if i := slices.IndexFunc(d.cells[2:], func(cell []byte) bool { return cell[0] == '#' }); i >= 0 {
		d.cells = d.cells[:2+i]
	}
}

// cutTuples keeps a name such as (0, 1) or [2,] in one cell.
func (d *dialect) cutTuples(text []byte) {
	for {
		text = bytes.TrimLeftFunc(text, func(c rune) bool {
			return unicode.IsSpace(c) && (d.separator != '\t' || c != '\t')
		})
		length := d.cellLength(text)
		if len(text) > 0 || d.separator != ' ' {
			d.cells = append(d.cells, bytes.TrimSpace(text[:length]))
		}
		if length == len(text) {
			return
		}
		text = text[length:]
		if d.separator != ' ' {
			text = text[1:]
		}
	}
}

// cellLength returns the position of the first separator that is not within brackets at the start of a word, or else
// the text's length.
func (d *dialect) cellLength(text []byte) int {
	at := tupleLength(text)
	for at < len(text) {
		c, size := utf8.DecodeRune(text[at:])
		if c == rune(d.separator) || d.separator == ' ' && unicode.IsSpace(c) {
			break
		}
		at += size
		if unicode.IsSpace(c) {
			at += tupleLength(text[at:])
		}
	}
	return at
}

// tupleLength returns that of the brackets with which a text starts, or 0 if it starts with none or they do not close
// soon.
func tupleLength(text []byte) int {
	const longest = 1000
	depth := 0
	for i, c := range text[:min(len(text), longest)] {
		switch c {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if depth <= 0 && i == 0 {
			return 0
		} else if depth == 0 {
			return i + 1
		}
	}
	return 0
}

func (d *dialect) cutQuoted(text []byte) error {
	if d.separator == ' ' {
		text = bytes.TrimSpace(bytes.ReplaceAll(text, []byte("\t"), []byte(" ")))
	}
	in := csv.NewReader(bytes.NewReader(bytes.TrimRight(text, " ")))
	in.Comma, in.TrimLeadingSpace = rune(d.separator), d.separator != '\t'
	in.LazyQuotes = text[0] != '"' && !bytes.Contains(text, []byte{d.separator, '"'}) &&
		!bytes.Contains(text, []byte(` "`))
	record, err := in.Read()
	if err != nil {
		return errors.New("a quoted cell must end on its line, just before a separator, " +
			"and a quote within it is doubled")
	}
	for _, cell := range record {
		d.cells = append(d.cells, bytes.TrimSpace([]byte(cell)))
	}
	return nil
}

// withDecimalPoint returns a number with a point in the place of a decimal comma.
func (d *dialect) withDecimalPoint(cell []byte) ([]byte, error) {
	if bytes.Count(cell, []byte(",")) != 1 || bytes.Contains(cell, []byte(".")) {
		return cell, nil
	}
	if d.separator != ';' && groupOfDigits.Match(cell) {
		return nil, fmt.Errorf("the comma in %q may mark decimals or thousands: "+
			"write a decimal point and no thousands separator", cell)
	}
	return bytes.Replace(cell, []byte(","), []byte("."), 1), nil
}

// weight reads a number, also with a decimal comma.
func (d *dialect) weight(cell []byte) (float64, error) {
	cell, err := d.withDecimalPoint(cell)
	if err != nil {
		return 0, err
	}
	return scan.Weight(cell)
}
