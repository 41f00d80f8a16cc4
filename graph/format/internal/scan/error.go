// Package scan cuts a text into lines, fields and numbers, and knows the line of each.
package scan

import (
	"errors"
	"fmt"
)

// ErrEmpty says that a file holds no data.
var ErrEmpty = errors.New("the file is empty, or has comments only")

// An Error is a fault on a line of a file. Package format adds the file's name.
type Error struct {
	Line int // from 1
	Err  error
}

// Errorf returns an [*Error].
func Errorf(line int, format string, args ...any) error {
	return &Error{line, fmt.Errorf(format, args...)}
}

func (e *Error) Error() string { return e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }
