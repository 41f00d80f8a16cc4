package gml

import (
	"bytes"
	"html"
	"unicode"

	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

type kind int

const (
	end  kind = iota
	word      // a key or a number
	quoted
	opening
	closing
)

type token struct {
	kind kind
	text string
}

// A lexer cuts GML into tokens, past its comments.
type lexer struct {
	in   *scan.Lines
	rest []byte // of the current line
}

func (l *lexer) next() (token, error) {
	l.rest = bytes.TrimSpace(l.rest)
	for len(l.rest) == 0 || l.rest[0] == '#' {
		if !l.in.NextText() {
			return token{kind: end}, l.in.Err()
		}
		l.rest = bytes.TrimSpace(l.in.Text)
		if bytes.HasPrefix(l.rest, []byte("#")) {
			l.in.Skipped++
		}
	}
	switch l.rest[0] {
	case '[':
		l.rest = l.rest[1:]
		return token{kind: opening}, nil
	case ']':
		l.rest = l.rest[1:]
		return token{kind: closing}, nil
	case '"':
		return l.quoted()
	}
	length := bytes.IndexFunc(l.rest, func(c rune) bool {
		return unicode.IsSpace(c) || c == '[' || c == ']' || c == '"'
	})
	if length < 0 {
		length = len(l.rest)
	}
	text := string(l.rest[:length])
	l.rest = l.rest[length:]
	return token{word, text}, nil
}

// quoted reads a text, which may span lines. Its quotes and its characters outside ASCII are written as in HTML.
func (l *lexer) quoted() (token, error) {
	opened := l.in.Number
	var text []byte
	l.rest = l.rest[1:]
	for {
		part, rest, closed := bytes.Cut(l.rest, []byte(`"`))
		text, l.rest = append(text, part...), rest
		if closed {
			return token{quoted, html.UnescapeString(string(text))}, nil
		}
		if !l.in.NextText() {
			return token{}, l.in.Errorf("the GML file ends before the quote of line %d is closed", opened)
		}
		text, l.rest = append(text, ' '), l.in.Text
	}
}
