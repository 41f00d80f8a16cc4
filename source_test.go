package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/cmd"
)

// TestMain lets a test run this executable as matchbench.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "init" {
		cmd.Main()
	}
	os.Exit(m.Run())
}

func output(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	c := exec.Command(program, args...)
	c.Dir = dir
	c.Env = append(os.Environ(), "GOPROXY=off")
	out, err := c.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, out)
	}
	return string(out)
}

// Listing the packages finds every import and embedded file that a build would, in a fraction of its time.
func TestInitWithoutACloneUnpacksEveryPackage(t *testing.T) {
	dir := t.TempDir()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	output(t, dir, self, "init")
	output(t, dir, "go", "list", "-deps", "-test")
	unpacked := output(t, filepath.Join(dir, "matchbench-source"), "go", "list", "./...")
	const importable = `{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}}{{end}}`
	for path := range strings.Lines(output(t, ".", "go", "list", "-f", importable, "./...")) {
		if !strings.Contains(unpacked, path) {
			t.Errorf("source.go does not embed %s", path)
		}
	}
}
