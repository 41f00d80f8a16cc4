package cmd

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/examples"
	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/internal/shell"
)

const modulePath, goVersion = "github.com/matchbench/matchbench", "1.26.0"

func initCommand() *cobra.Command {
	var source string
	c := &cobra.Command{
		Use:     "init [DIR]",
		Short:   "Write a working plugin in Go and one in Python, each with a suite",
		Example: "  matchbench init mine && cd mine && go run . run suite.yaml",
		Args:    withUsage(cobra.MaximumNArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			dir := append(args, ".")[0]
			if source != "" && !isClone(source) {
				return fmt.Errorf("--source %s: this is no clone of matchbench", source)
			}
			self, _ := os.Executable() // Without it there is one place less to look.
			source = cmp.Or(source, cloneAbove("."), cloneAbove(self))
			if err := writeStarter(dir, source); err != nil {
				return err
			}
			fmt.Fprintf(c.OutOrStdout(), "Wrote main.go and greedy.py, with a suite for each. Next:\n  cd %s\n", shell.Join(dir))
			if source == "" {
				fmt.Fprintln(c.OutOrStdout(), "  go work init . CLONE         # the folder of your clone of matchbench")
			}
			_, err := fmt.Fprint(c.OutOrStdout(), "  go run . run suite.yaml      # the step in Go\n"+
				"  go run . run python.yaml     # the step in Python, which any matchbench can run\n"+
				"  go test                      # the conformance tests\n")
			return err
		},
	}
	c.Flags().StringVar(
		&source,
		"source",
		"",
		"the `DIR` of a clone of matchbench (default: the one around this program or the current folder)",
	)
	return c
}

func isClone(dir string) bool {
	content, _ := os.ReadFile(filepath.Join(dir, "go.mod")) // Most folders have none.
	words := bytes.Fields(content)
	return len(words) > 1 && string(words[1]) == modulePath
}

func cloneAbove(path string) string {
	for dir, _ := filepath.Abs(path); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if isClone(dir) {
			return dir
		}
	}
	return ""
}

// writeStarter overwrites nothing. The module is not published, so a workspace joins the new one to a clone.
func writeStarter(dir, source string) error {
	files := map[string][]byte{"go.mod": []byte("module plugin.example/mine\n\ngo " + goVersion + "\n")}
	if source != "" {
		absolute, err := filepath.Abs(source)
		if err != nil {
			return err
		}
		files["go.work"] = fmt.Appendf(nil, "go %s\n\nuse (\n\t.\n\t%q\n)\n", goVersion, filepath.ToSlash(absolute))
	}
	entries, err := fs.ReadDir(examples.Starter, "step")
	for i := 0; i < len(entries) && err == nil; i++ {
		files[entries[i].Name()], err = examples.Starter.ReadFile("step/" + entries[i].Name())
	}
	names := slices.Sorted(maps.Keys(files))
	for _, name := range names {
		if _, err := os.Lstat(filepath.Join(dir, name)); err == nil {
			return fmt.Errorf("%s is there already, so nothing was written: name a new folder", filepath.Join(dir, name))
		}
	}
	for i := 0; i < len(names) && err == nil; i++ {
		err = atomicfile.WriteBytes(filepath.Join(dir, names[i]), files[names[i]])
	}
	return err
}
