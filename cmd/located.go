package cmd

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/shell"
	"github.com/matchbench/matchbench/suites"
)

// A located suite knows where its files are, and the command that runs it.
type located struct {
	*suite.Suite
	dir, command string
}

func bundledSuites() ([]located, error) {
	paths, err := fs.Glob(suites.Files, "*/*.yaml")
	if err != nil {
		return nil, err
	}
	slices.SortFunc(paths, suite.CompareNames)
	var all []located
	for _, path := range paths {
		data, err := suites.Files.ReadFile(path)
		if err != nil {
			return nil, err
		}
		s, err := suite.Parse(data, "suites/"+path, strings.TrimSuffix(path, ".yaml"))
		if err != nil {
			return nil, err
		}
		all = append(all, located{s, ".", "matchbench reproduce " + s.Name})
	}
	return all, nil
}

func suiteFiles(paths []string) ([]located, error) {
	var all []located
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		s, err := suite.Parse(data, path, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
		if err != nil {
			return nil, err
		}
		all = append(all, located{s, filepath.Dir(path), shell.Join("matchbench", "run", path)})
	}
	return all, nil
}
