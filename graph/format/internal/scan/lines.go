package scan

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
)

// maxLineBytes leaves room for the line of a hub in a METIS file.
const maxLineBytes = 1 << 28

// Lines reads a text file as lines of blank-separated fields, and knows where it is.
type Lines struct {
	// Number is the number of the current line, from 1. Its Text and Fields are valid until the next line.
	Number int
	Text   []byte
	Fields [][]byte
	// Comment is the character that starts one, by default %. Skipped counts the lines of comment so far.
	Comment byte
	Skipped int
	// Bulk, unless it is nil, first gets all that is buffered, and may take whole lines from its start.
	Bulk func(data []byte) (taken, count int)

	scanner *bufio.Scanner
}

// NewLines returns a reader of lines whose buffer starts with the given size.
func NewLines(r io.Reader, size int) *Lines {
	l := &Lines{scanner: bufio.NewScanner(r), Comment: '%'}
	l.scanner.Buffer(make([]byte, size), maxLineBytes)
	l.scanner.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		taken := 0
		if l.Bulk != nil {
			var count int
			taken, count = l.Bulk(data)
			l.Number += count
		}
		advance, line := splitLine(data[taken:], atEOF)
		return taken + advance, line, nil
	})
	return l
}

// splitLine ends a line at LF, CR LF or a lone CR.
func splitLine(data []byte, atEOF bool) (advance int, line []byte) {
	for i, c := range data {
		if c > '\r' || c != '\n' && c != '\r' {
			continue
		}
		if c == '\r' && i+1 == len(data) && !atEOF {
			return 0, nil // An LF may follow.
		}
		if c == '\r' && i+1 < len(data) && data[i+1] == '\n' {
			return i + 2, data[:i]
		}
		return i + 1, data[:i]
	}
	if atEOF && len(data) > 0 {
		return len(data), data
	}
	return 0, nil
}

// NextText moves to the next line, whatever it holds, and does not cut it into fields.
func (l *Lines) NextText() bool {
	if !l.scanner.Scan() {
		return false
	}
	l.Number++
	l.Text, l.Fields = l.scanner.Bytes(), l.Fields[:0]
	return true
}

// Next moves to the next line that is not blank.
func (l *Lines) Next() bool {
	for l.NextText() {
		l.split()
		if len(l.Fields) > 0 {
			return true
		}
	}
	return false
}

// NextUncommented moves to the next line that is no comment, and cuts a comment off its end. The line may be blank.
func (l *Lines) NextUncommented() bool {
	for l.NextText() {
		l.split()
		if len(l.Fields) == 0 || l.Fields[0][0] != l.Comment {
			l.CutComment()
			return true
		}
		l.Skipped++
	}
	return false
}

// NextData moves to the next line that is neither blank nor a comment, and cuts a comment off its end.
func (l *Lines) NextData() bool {
	for l.NextUncommented() {
		if len(l.Fields) > 0 {
			return true
		}
	}
	return false
}

// CutComment drops the fields from the one that starts a comment.
func (l *Lines) CutComment() {
	for i, field := range l.Fields {
		if field[0] == l.Comment {
			l.Fields = l.Fields[:i]
			return
		}
	}
}

func (l *Lines) split() {
	line := l.Text
	for i := 0; i < len(line); i++ {
		from := i
		for ; i < len(line) && line[i] > ' '; i++ {
			if line[i] >= 0x80 { // Pasted text brings no-break spaces.
				l.Fields = append(l.Fields[:0], bytes.Fields(line)...)
				return
			}
		}
		if i > from {
			l.Fields = append(l.Fields, line[from:i])
		}
	}
}

// Err returns the reason why reading stopped before the end of the file, if it did.
func (l *Lines) Err() error {
	err := l.scanner.Err()
	if err == nil {
		return nil
	}
	if errors.Is(err, bufio.ErrTooLong) {
		err = fmt.Errorf("the line is longer than %d bytes", maxLineBytes)
	}
	return &Error{l.Number + 1, err}
}

// Errorf blames the current line, unless reading failed, which may have cut that line short.
func (l *Lines) Errorf(format string, args ...any) error {
	if err := l.Err(); err != nil {
		return err
	}
	return Errorf(l.Number, format, args...)
}

// Excerpt quotes the start of the current line.
func (l *Lines) Excerpt() string {
	const enough = 1000
	return fmt.Sprintf("%.60q", bytes.Join(bytes.Fields(l.Text[:min(len(l.Text), enough)]), []byte{' '}))
}

// HasData reports whether a line is more than blanks, separators or a comment.
func HasData(line []byte) bool { return !IsBlank(line) && !IsComment(line) }

// IsBlank reports whether a line has only blanks and separators, as an empty row of a spreadsheet has.
func IsBlank(line []byte) bool { return len(bytes.Trim(bytes.TrimSpace(line), ",;\t")) == 0 }

// IsComment reports whether a line starts with #, % or //.
func IsComment(line []byte) bool {
	line = bytes.TrimSpace(line)
	return len(line) > 0 && (line[0] == '#' || line[0] == '%' || bytes.HasPrefix(line, []byte("// ")))
}
