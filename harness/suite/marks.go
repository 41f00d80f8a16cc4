package suite

import (
	"iter"
	"regexp"
	"strings"
)

// A mark is a character that gives a YAML text its structure: a bracket, a comma within brackets, the - of an item,
// the : or ? of a key, or the * of an alias. A quote is a mark only if nothing closes it.
type mark struct {
	char byte
	line int
	rest string // the line from the mark on
}

// numberedLines yields each line with its number, from 1.
func numberedLines(source string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(source) {
			number++
			if !yield(number, strings.TrimRight(line, "\r\n")) {
				return
			}
		}
	}
}

// marks yields those of a text, past its comments, quoted texts and blocks of text.
// It is no parser: it serves to measure a file that is too large for one, and to explain a file that the parser refuses.
func marks(source string) iter.Seq[mark] {
	return func(yield func(mark) bool) {
		s := markScanner{blockIndent: -1}
		for number, line := range numberedLines(source) {
			if !s.scan(number, line, yield) {
				return
			}
		}
		if s.quote.char != 0 {
			yield(s.quote)
		}
	}
}

type markScanner struct {
	depth       int  // of open brackets
	quote       mark // the open one, if its char is not 0
	blockIndent int  // that of the line which started a block of text, or -1
}

var blockStart = regexp.MustCompile(`^[|>][-+\d]*\s*(#.*)?$`)

// scan yields the marks of one line, and reports whether to go on.
func (s *markScanner) scan(number int, line string, yield func(mark) bool) bool {
	indent := len(line) - len(strings.TrimLeft(line, " "))
	if s.blockIndent >= 0 && (indent > s.blockIndent || indent == len(line)) {
		return true
	}
	s.blockIndent = -1
	inWord := false
	for i := indent; i < len(line); i++ {
		m := mark{line[i], number, line[i:]}
		beforeBlank := i+1 == len(line) || line[i+1] == ' ' || line[i+1] == '\t'
		switch c := m.char; {
		case s.quote.char == '"' && c == '\\':
			i++
		case s.quote.char != 0:
			if c == s.quote.char {
				s.quote = mark{}
			}
		case c == ' ', c == '\t':
		case c == '#' && (i == 0 || line[i-1] == ' ' || line[i-1] == '\t'):
			return true
		case !inWord && (c == '"' || c == '\''):
			s.quote = m
		case !inWord && (c == '|' || c == '>') && blockStart.MatchString(m.rest):
			s.blockIndent = indent
			return true
		case !inWord && (c == '&' || c == '!'): // An anchor or a tag stands before its value.
			i += len(firstWord(m.rest)) - 1
		case s.isMark(c, inWord, beforeBlank):
			inWord = c == '*'
			if !yield(m) {
				return false
			}
		default:
			inWord = true
		}
	}
	return true
}

// isMark also keeps count of the open brackets.
func (s *markScanner) isMark(c byte, inWord, beforeBlank bool) bool {
	switch {
	case (c == '[' || c == '{') && (!inWord || s.depth > 0):
		s.depth++
		return true
	case (c == ']' || c == '}') && (!inWord || s.depth > 0):
		s.depth = max(s.depth-1, 0)
		return true
	case c == ',':
		return s.depth > 0
	case c == ':':
		return beforeBlank || !inWord && s.depth > 0
	case c == '-', c == '?':
		return beforeBlank && !inWord
	}
	return c == '*' && !inWord
}

// firstWord returns a text up to the blank, comma or closing bracket that ends its first word.
func firstWord(text string) string {
	if end := strings.IndexAny(text, " \t,]}"); end > 0 {
		return text[:end]
	}
	return text
}
