// Package starter writes a user's first module, with a plugin in Go and one in Python.
//
// No module proxy knows matchbench, so the new module names a folder that has its source: a clone, or a copy inside the module.
package starter

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/examples"
	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/internal/ownsource"
)

const (
	// ModulePath is the name of matchbench's own module.
	ModulePath = "github.com/matchbench/matchbench"
	// CopyFolder is the folder of the new module that gets the source of matchbench, if there is no clone.
	CopyFolder = "matchbench-source"

	goVersion = "1.26.0"
	modHeader = "module plugin.example/mine\n\ngo " + goVersion + "\n"
)

// IsClone reports whether dir is the root of matchbench's module.
func IsClone(dir string) bool {
	content, _ := os.ReadFile(filepath.Join(dir, "go.mod")) // Most folders have none.
	words := bytes.Fields(content)
	return len(words) > 1 && string(words[1]) == ModulePath
}

// CloneAbove returns the clone of matchbench that contains path, or "" if there is none.
func CloneAbove(path string) string {
	for dir, _ := filepath.Abs(path); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if IsClone(dir) {
			return dir
		}
	}
	return ""
}

// Write writes the module into dir, or nothing if one of its files is there already.
// The module builds with the folder clone or, if that is "", with a copy of source. With neither, the user must name a clone in go.mod.
func Write(dir, clone string, source fs.FS) error {
	files, err := templates()
	if err != nil {
		return err
	}
	switch {
	case clone != "":
		err = files.joinClone(clone)
	case source != nil:
		err = files.joinCopy(source)
	}
	if err != nil {
		return err
	}
	return files.write(dir)
}

// A module has the content of each file by its path.
type module map[string][]byte

func templates() (module, error) {
	entries, err := examples.Starter.ReadDir("step")
	if err != nil {
		return nil, err
	}
	files := module{"go.mod": []byte(modHeader)}
	for _, entry := range entries {
		files[entry.Name()], err = examples.Starter.ReadFile("step/" + entry.Name())
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

func (m module) joinClone(clone string) error {
	absolute, err := filepath.Abs(clone)
	if err != nil {
		return err
	}
	return m.join(os.DirFS(absolute), filepath.ToSlash(absolute))
}

func (m module) joinCopy(source fs.FS) error {
	files, err := ownsource.Files(source)
	if err != nil {
		return err
	}
	for path, content := range files {
		m[CopyFolder+"/"+path] = content
	}
	return m.join(source, "./"+CopyFolder)
}

// requirement finds the modules and versions in the require blocks of a go.mod.
var requirement = regexp.MustCompile(`(?m)^\t(\S+ v\S+)`)

// join makes the module depend on the source of matchbench, which it will find at folder.
//
// The go.mod has matchbench's requirements, and the go.sum its checksums, so the module builds before any go mod tidy.
// That command reads only go.mod. The workspace keeps the builds working when a newer clone requires other versions.
func (m module) join(source fs.FS, folder string) error {
	theirs, err := fs.ReadFile(source, "go.mod")
	if err != nil {
		return fmt.Errorf("%s: %w", folder, err)
	}
	m["go.sum"], err = fs.ReadFile(source, "go.sum")
	if err != nil {
		return fmt.Errorf("%s: %w", folder, err)
	}
	ours := fmt.Appendf(nil, "%s\nrequire %s v0.0.0\n\nreplace %[2]s => %q\n\nrequire (\n", modHeader, ModulePath, folder)
	for _, match := range requirement.FindAllSubmatch(theirs, -1) {
		ours = fmt.Appendf(ours, "\t%s // indirect\n", match[1])
	}
	m["go.mod"] = append(ours, ")\n"...)
	m["go.work"] = fmt.Appendf(nil, "go %s\n\nuse (\n\t.\n\t%q\n)\n", goVersion, folder)
	return nil
}

func (m module) write(dir string) error {
	names := slices.Sorted(maps.Keys(m))
	for _, name := range names {
		first, _, _ := strings.Cut(name, "/")
		_, err := os.Lstat(filepath.Join(dir, first))
		if err == nil {
			return fmt.Errorf("%s is there already, so nothing was written: name a new folder", filepath.Join(dir, first))
		}
	}
	for _, name := range names {
		err := atomicfile.WriteBytes(filepath.Join(dir, name), m[name])
		if err != nil {
			return err
		}
	}
	return nil
}
