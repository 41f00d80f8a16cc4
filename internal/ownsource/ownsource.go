// Package ownsource carries the source code of matchbench from its main package to the init command.
// The module is not published, so a user who has only the executable needs that code to build a plugin.
package ownsource

import (
	"io/fs"
	"strings"
)

// Module holds the module's files. The main package sets it, so it is nil in a program that a user has built with plugins.
var Module fs.FS

// Files returns the content of a module's files by their paths, without the tests and their data.
func Files(module fs.FS) (map[string][]byte, error) {
	files := map[string][]byte{}
	err := fs.WalkDir(module, ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && entry.Name() == "testdata":
			return fs.SkipDir
		case entry.IsDir() || strings.HasSuffix(path, "_test.go"):
			return nil
		}
		files[path], err = fs.ReadFile(module, path)
		return err
	})
	return files, err
}
