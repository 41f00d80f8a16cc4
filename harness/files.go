package harness

import (
	"io"
	"iter"
)

// A fileEngine is the part of an engine that reads and writes instances.
type fileEngine interface {
	read(r io.Reader, name string) (Instance, error)
	write(w io.Writer, name string, instance Instance) error
	split(r io.Reader, name string) iter.Seq2[string, error]
}

// Read reads an instance from a file, whose name is for error messages.
func (c *Catalog) Read(r io.Reader, name string) (Instance, error) { return c.engine.read(r, name) }

// Split yields the text of each instance in a file of a format that can hold several, and otherwise nothing.
func (c *Catalog) Split(r io.Reader, name string) iter.Seq2[string, error] {
	return c.engine.split(r, name)
}

// Write writes an instance in a form that Read takes. The file's name may choose the format.
func (c *Catalog) Write(w io.Writer, name string, instance Instance) error {
	return c.engine.write(w, name, instance)
}

func (e *typedEngine[I, S]) read(r io.Reader, name string) (Instance, error) {
	if e.problem.Read == nil {
		return nil, e.cannot("read files")
	}
	return e.problem.Read(r, name)
}

func (e *typedEngine[I, S]) split(r io.Reader, name string) iter.Seq2[string, error] {
	if e.problem.Split == nil {
		return func(func(string, error) bool) {}
	}
	return e.problem.Split(r, name)
}

func (e *typedEngine[I, S]) write(w io.Writer, name string, instance Instance) error {
	if e.problem.Write == nil {
		return e.cannot("write instances")
	}
	return e.problem.Write(w, name, e.numbered(instance.(I)))
}
