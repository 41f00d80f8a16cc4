package harness

import (
	"fmt"
	"io"
	"iter"

	"github.com/matchbench/matchbench/graph/reading"
)

// A fileEngine is the part of an engine that reads, writes and describes instances.
type fileEngine interface {
	read(r io.Reader, name string) (Instance, error)
	write(w io.Writer, name string, instance Instance) error
	split(r io.Reader, name string) iter.Seq2[string, error]
	describe(instance Instance) map[string]float64
}

// Read reads an instance from a file, whose name is for error messages.
func (c *Catalog) Read(r io.Reader, name string) (Instance, error) { return c.engine.read(r, name) }

// ReadWith reads an instance as [Catalog.Read] does, but with options, and reports how it was read. The report is nil if the problem's
// reader gives none, and such a reader takes no options.
func (c *Catalog) ReadWith(r io.Reader, name string, options reading.Options) (Instance, *reading.Report, error) {
	file := &reading.File{Reader: r, Options: options}
	instance, err := c.engine.read(file, name)
	switch {
	case err != nil:
		return nil, nil, err
	case file.Report.Format != "":
		return instance, &file.Report, nil
	case !options.IsZero():
		return nil, nil, fmt.Errorf("%s: the problem %s reads files in its own way, and takes no format, "+
			"header or columns", name, c.Name)
	}
	return instance, nil, nil
}

// Describe returns numbers that characterize an instance, such as its degrees, in linear time. It returns nil if the
// problem has none.
func (c *Catalog) Describe(instance Instance) map[string]float64 { return c.engine.describe(instance) }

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

func (e *typedEngine[I, S]) describe(instance Instance) map[string]float64 {
	if e.problem.Describe == nil {
		return nil
	}
	return e.problem.Describe(instance.(I))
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
