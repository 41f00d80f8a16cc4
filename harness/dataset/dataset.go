// Package dataset finds the files of public collections under a data folder, and downloads them.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
//
// A dataset is named collection:path, as in suitesparse:HB/bcsstk01, and its
// path may be a pattern, as in suitesparse:HB/*.
package dataset

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/internal/nearest"
)

type collection struct {
	title     string
	shape     string // of a path
	extension string
	home      string // the start of its addresses, or empty if it has nothing to download
}

const suiteSparse, frostt, hypergraphs = "suitesparse", "frostt", "hypergraphs"

var collections = map[string]collection{
	suiteSparse: {"the SuiteSparse Matrix Collection", "GROUP/NAME", ".mtx", "https://sparse.tamu.edu"},
	frostt:      {"FROSTT", "NAME", ".tns", "https://s3.us-east-2.amazonaws.com/frostt/frostt_data"},
	hypergraphs: {"your hypergraphs", "NAME", ".hgr", ""},
}

func collectionOf(prefix string) (collection, error) {
	c, ok := collections[prefix]
	if !ok {
		return c, nearest.Unknown("collection", prefix, slices.Sorted(maps.Keys(collections)))
	}
	return c, nil
}

func (c collection) depth() int { return strings.Count(c.shape, "/") + 1 }

func (c collection) cannotFetch(prefix, pattern string) error {
	return fmt.Errorf("%s:%s is not in the data folder, and cannot be fetched: put it at DIR/%[1]s/%[2]s%[3]s and run with --data DIR",
		prefix, pattern, c.extension)
}

// parse splits a dataset's name, which may be a pattern.
func parse(name string) (prefix, pattern string, c collection, err error) {
	prefix, pattern, _ = strings.Cut(name, ":")
	if c, err = collectionOf(prefix); err != nil {
		return "", "", c, fmt.Errorf("a dataset is named like suitesparse:HB/bcsstk01: %w", err)
	}
	if _, err := path.Match(pattern, ""); err != nil || !fs.ValidPath(pattern) || strings.Count(pattern, "/")+1 != c.depth() {
		return "", "", c, fmt.Errorf("dataset %q is not of the form %s:%s", name, prefix, c.shape)
	}
	return prefix, pattern, c, nil
}

// A Dataset is a named file.
type Dataset struct {
	Name string
	// Path is empty if the file is not there, and Missing then says how to get it.
	Path, Missing string
}

// IsPattern reports whether a name can match several files.
func IsPattern(name string) bool { return strings.ContainsAny(name, "*?[") }

// Find returns the datasets under dir that a name stands for, in order of name.
// If there is none, it returns one that has the given name and no path.
func Find(dir, name string) ([]Dataset, error) {
	prefix, pattern, c, err := parse(name)
	if err != nil {
		return nil, err
	}
	depth := c.depth()
	root := filepath.Join(dir, prefix)
	paths := map[string]string{}
	// A collection's archive unpacks to NAME/NAME.ext, beside files that are not the dataset.
	for _, layout := range []string{pattern, pattern + "/" + path.Base(pattern)} {
		for _, extension := range []string{c.extension, c.extension + ".gz", c.extension + ".zst"} {
			matches, _ := fs.Glob(os.DirFS(root), layout+extension) // The pattern is valid.
			for _, match := range matches {
				parts := strings.Split(strings.TrimSuffix(match, extension), "/")
				if found := prefix + ":" + path.Join(parts[:depth]...); paths[found] == "" && parts[len(parts)-1] == parts[depth-1] {
					paths[found] = filepath.Join(root, filepath.FromSlash(match))
				}
			}
		}
	}
	if len(paths) == 0 && c.home == "" {
		return []Dataset{{Name: name, Missing: c.cannotFetch(prefix, pattern).Error()}}, nil
	}
	if len(paths) == 0 {
		return []Dataset{
			{
				Name: name,
				Missing: fmt.Sprintf(
					"%s is not in the data folder: get it from %s with matchbench fetch, or put it at DIR/%s/%s%s and run with --data DIR",
					name,
					c.title,
					prefix,
					pattern,
					c.extension,
				),
			},
		}, nil
	}
	var found []Dataset
	for _, name := range slices.Sorted(maps.Keys(paths)) {
		found = append(found, Dataset{Name: name, Path: paths[name]})
	}
	return found, nil
}
