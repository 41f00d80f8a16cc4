package sets

import (
	"bytes"
	"errors"
	"fmt"
	"unicode"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// blanks is the separator that stands for any white space.
const blanks = ' '

// separatorOf returns what parts the names in a list: a semicolon or a comma if its first lines have one outside quotes and comments.
func separatorOf(input *codec.Input) byte {
	if input.Extension == ".tsv" {
		return '\t'
	}
	for _, separator := range []byte{';', ','} {
		for _, line := range input.Sample {
			_, names, _ := cutWeight(line)
			if indexUnquoted(cutComment(names), separator) >= 0 {
				return separator
			}
		}
	}
	return blanks
}

func indexUnquoted(line []byte, wanted byte) int {
	quoted := false
	for i, c := range line {
		quoted = quoted != (c == '"')
		if c == wanted && !quoted {
			return i
		}
	}
	return -1
}

// cutComment drops the rest of a line from a # that stands alone.
func cutComment(line []byte) []byte {
	i := indexUnquoted(line, '#')
	if i > 0 && line[i-1] <= ' ' && (i+1 == len(line) || line[i+1] <= ' ') {
		return line[:i]
	}
	return line
}

// cutWeight splits a line at the colon after its first word. A colon within a name, as in chr1:100, is left alone,
// unless a number stands before it.
func cutWeight(line []byte) (weight, rest []byte, found bool) {
	i := indexUnquoted(line, ':')
	if i < 0 {
		return nil, line, false
	}
	weight, rest = bytes.TrimSpace(line[:i]), line[i+1:]
	_, err := scan.Real(weight)
	endsWord := len(rest) == 0 || rest[0] <= ' '
	if err == nil || endsWord && !bytes.ContainsAny(weight, "#") {
		return weight, rest, true
	}
	return nil, line, false
}

// split returns the names of a set, which may stand in brackets. A name may be quoted as in CSV, and an empty cell is none.
func split(line []byte, separator byte) (names [][]byte, err error) {
	line = withoutBrackets(bytes.TrimSpace(cutComment(line)))
	separates := unicode.IsSpace
	if separator != blanks {
		separates = func(r rune) bool { return r == rune(separator) }
	}
	quoted := false
	for len(line) > 0 {
		end := bytes.IndexFunc(line, func(r rune) bool {
			quoted = quoted != (r == '"')
			return !quoted && separates(r)
		})
		if end < 0 {
			end = len(line)
		}
		name, err := unquote(bytes.TrimSpace(line[:end]), separator)
		if err != nil {
			return nil, err
		}
		if len(name) > 0 {
			names = append(names, name)
		}
		line = bytes.TrimLeftFunc(line[end:], separates)
	}
	return names, nil
}

func withoutBrackets(line []byte) []byte {
	for _, pair := range []string{"{}", "[]", "()"} {
		if len(line) >= 2 && line[0] == pair[0] && line[len(line)-1] == pair[1] {
			return line[1 : len(line)-1]
		}
	}
	return line
}

// unquote returns the name in a cell. Without quotes, it refuses what seems to be several names.
func unquote(cell []byte, separator byte) ([]byte, error) {
	const needsQuotes = "put a name like that in double quotes"
	switch {
	case len(cell) >= 2 && cell[0] == '"' && cell[len(cell)-1] == '"':
		return bytes.ReplaceAll(cell[1:len(cell)-1], []byte(`""`), []byte(`"`)), nil
	case bytes.ContainsRune(cell, '"'):
		return nil, errors.New("a quote is not closed, or stands within a name")
	case bytes.ContainsAny(cell, "{}[]"):
		return nil, fmt.Errorf("%.40q has a bracket: write one set on each line, or %s", cell, needsQuotes)
	case separator != '\t' && bytes.ContainsAny(cell, ",;\t"), hasSeveralNumbers(cell):
		return nil, fmt.Errorf("%.40q is not separated like the other names: use one separator, or %s", cell, needsQuotes)
	}
	return cell, nil
}

func hasSeveralNumbers(cell []byte) bool {
	return bytes.ContainsRune(cell, ' ') && scan.Counts(bytes.Fields(cell)) != nil
}
