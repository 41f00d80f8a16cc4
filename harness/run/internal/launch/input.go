package launch

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"time"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/atomicfile"
)

// input returns the file that holds an instance as the command wants it. The function writes it in the format that a file's name chooses.
func (l *Launcher) input(c suite.Command, dir string, instance harness.Instance, write func(io.Writer, string) error) (string, error) {
	name := strings.TrimSuffix("instance."+c.Format, ".")
	if c.Layout != nil {
		name = fmt.Sprintf("instance-%s.txt", shortDigest(*c.Layout))
		write = func(w io.Writer, _ string) error { return writeLayout(w, *c.Layout, instance) }
	}
	path := filepath.Join(l.Scratch, name)
	err := l.once(path, instance, func() error {
		return atomicfile.Write(path, func(w io.Writer) error { return write(w, path) })
	})
	if err != nil || c.Convert == nil {
		return path, err
	}
	converted := filepath.Join(l.Scratch, "converted-"+shortDigest(append([]string{name, dir}, c.Convert...)))
	return converted, l.once(converted, instance, func() error { return convert(c.Converter(), dir, path, converted) })
}

func shortDigest[T suite.Layout | []string](value T) string {
	return fmt.Sprintf("%.6x", sha256.Sum256(fmt.Appendf(nil, "%#v", value)))
}

// once makes a file of an instance, unless it is there and untouched.
func (l *Launcher) once(path string, instance harness.Instance, create func() error) error {
	// A command may have changed the file, which then has lost its time.
	if info, err := os.Stat(path); err == nil && info.ModTime().Unix() == 0 && l.written[path] == instance {
		return nil
	}
	delete(l.written, path)
	if err := os.MkdirAll(l.Scratch, 0o700); err != nil {
		return err
	}
	if err := create(); err != nil {
		return err
	}
	if l.written == nil {
		l.written = map[string]harness.Instance{}
	}
	if reflect.ValueOf(instance).Comparable() {
		l.written[path] = instance
	}
	return os.Chtimes(path, time.Time{}, time.Unix(0, 0))
}

// convert runs a converter. Like the reading of an instance, it has no time limit and is not timed.
func convert(converter suite.Command, dir, from, to string) error {
	files := map[string]string{suite.InstanceFile: from, suite.ConvertedFile: to}
	p := program{args: converter.Arguments(func(name string) string { return files[name] }), dir: dir}
	if !converter.Uses(suite.InstanceFile) {
		p.input = from
	}
	if !converter.Uses(suite.ConvertedFile) {
		p.output = to
	}
	if err := os.RemoveAll(to); err != nil {
		return err
	}
	ended, err := p.run(context.Background())
	if _, absent := os.Stat(to); err == nil && absent != nil {
		err = errors.New("it wrote no file at {converted}")
	}
	if words := ended.printed.LastWords(); err != nil && words != "" {
		return fmt.Errorf("the converter: %w; it printed:\n%s", err, words)
	} else if err != nil {
		return fmt.Errorf("the converter: %w", err)
	}
	return nil
}
