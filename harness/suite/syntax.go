package suite

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	yamlLine  = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)
	aliasName = regexp.MustCompile(`^\*[\w-]+$`)
	closers   = map[byte]byte{'[': ']', '{': '}'}
)

// syntaxError gives the parser's error our form, and names the usual causes.
func syntaxError(err error, file, source string) error {
	at, message := Pos{File: file}, err.Error()
	if match := yamlLine.FindStringSubmatch(message); match != nil {
		at.Line, _ = strconv.Atoi(match[1]) // Without a number it is 0.
		message = message[len(match[0]):]
	}
	if at.Line == 0 && !strings.Contains(message, "anchor") && !strings.Contains(message, "control char") {
		at.Line = 1 // The parser names every line but the first.
	}
	for number, line := range numberedLines(source) {
		indent := line[:len(line)-len(strings.TrimLeft(line, " \t\u00a0"))]
		if number >= at.Line && number <= at.Line+2 && strings.ContainsAny(indent, "\t\u00a0") {
			return Pos{file, number}.Errorf("not valid YAML: indent with plain spaces, not tabs or no-break spaces")
		}
	}
	if fault := punctuationError(file, source, message); fault != nil {
		return fault
	}
	if strings.HasPrefix(message, "mapping values are not allowed") {
		message += ` (check the indentation, and quote a text that has ": " in it)`
	}
	return at.Errorf("not valid YAML: %s", message)
}

// punctuationError returns the first bracket or quote without its partner, or pattern without its quotes, or nil.
// The parser notices these late, and so names another line.
func punctuationError(file, source, message string) error {
	fault := func(m mark, format string, args ...any) error {
		return Pos{file, m.line}.Errorf("not valid YAML: "+format, args...)
	}
	unclosed := func(m mark) error {
		return fault(m, "the %c that starts %.40q is not closed: add the %c", m.char, m.rest, closers[m.char])
	}
	var open []mark
	for m := range marks(source) {
		switch m.char {
		case '[', '{':
			open = append(open, m)
		case ']', '}':
			if len(open) == 0 {
				return fault(m, "a %c closes nothing: remove it, or add the bracket that it should close", m.char)
			}
			last := open[len(open)-1]
			if closers[last.char] != m.char {
				return unclosed(last)
			}
			open = open[:len(open)-1]
		case '"', '\'':
			return fault(m, "the quote that starts %.40q is not closed", m.rest)
		case '*':
			word := firstWord(m.rest)
			if !aliasName.MatchString(word) {
				return fault(m, "a value that starts with * needs quotes: write %q", word)
			}
			if strings.Contains(message, "anchor '"+word[1:]+"'") {
				return fault(m, "no anchor &%s stands above the alias %s (quote a pattern that starts with *)", word[1:], word)
			}
		}
	}
	if len(open) > 0 {
		return unclosed(open[len(open)-1])
	}
	return nil
}
