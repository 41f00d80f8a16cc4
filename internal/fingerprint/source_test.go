package fingerprint

import (
	"io/fs"
	"runtime/debug"
	"testing"
	"testing/fstest"
)

// A project has a solver, which imports a helper, a reader and another module, and a rival that it does not import.
type project struct {
	files fstest.MapFS
	build debug.BuildInfo
}

func newProject() *project {
	p := &project{
		files: fstest.MapFS{},
		build: debug.BuildInfo{
			GoVersion: "go1.26",
			Deps:      []*debug.Module{{Path: "other/used", Version: "v1.0.0"}, {Path: "other/unused", Version: "v1.0.0"}},
		},
	}
	p.write("solver/a.go", `package solver; import ("m/code/helper"; "m/code/reader"; "other/used/x"; "slices"); var N = 1`)
	p.write("helper/a.go", "package helper\nfunc F() int { return 1 }\n")
	p.write("reader/a.go", "package reader")
	p.write("rival/a.go", "package rival")
	return p
}

func (p *project) write(name, content string) { p.files[name] = &fstest.MapFile{Data: []byte(content)} }

func (p *project) digest() (string, error) {
	module := Module{Path: "m", Folders: map[string]fs.FS{"code": p.files}, Build: &p.build}
	return module.Digest([]string{"code/solver"}, "code/reader")
}

func TestADigestChangesWithWhatMayChangeAResult(t *testing.T) {
	edit := func(name, content string) func(*project) { return func(p *project) { p.write(name, content) } }
	set := func(key string) func(*project) {
		return func(p *project) { p.build.Settings = []debug.BuildSetting{{Key: key, Value: "x"}} }
	}
	before, err := newProject().digest()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name    string
		change  func(*project)
		matters bool
	}{
		{"an imported package", edit("helper/a.go", "package helper\nfunc F() int { return 2 }\n"), true},
		{"a directive", edit("helper/a.go", "package helper\n//go:noinline\nfunc F() int { return 1 }\n"), true},
		{"assembly", edit("helper/a.s", "RET"), true},
		{"the compiler", func(p *project) { p.build.GoVersion = "go1.27" }, true},
		{"its target", set("GOAMD64"), true},
		{"a module in use", func(p *project) { p.build.Deps[0].Version = "v1.0.1" }, true},
		{"comments and layout", edit("helper/a.go", "// Package helper helps.\npackage helper\n\n"+
			"func F()  int { return /* one */ 1 }"), false},
		{"a test", edit("helper/a_test.go", "package helper"), false},
		{"another solver", edit("rival/a.go", "package rival; var N = 2"), false},
		{"a package that is left out", edit("reader/a.go", "package reader; var N = 2"), false},
		{"the commit", set("vcs.revision"), false},
		{"another module", func(p *project) { p.build.Deps[1].Version = "v1.0.1" }, false},
	} {
		p := newProject()
		c.change(p)
		after, err := p.digest()
		if err != nil || (after != before) != c.matters {
			t.Errorf("%s: the digest goes from %s to %s, with the error %v", c.name, before, after, err)
		}
	}
}

func TestCodeThatIsNotKnownHasNoDigest(t *testing.T) {
	for name, change := range map[string]func(*project){
		"a module from a folder": func(p *project) { p.build.Deps[0].Replace = &debug.Module{Path: "../used"} },
		"a missing package":      func(p *project) { delete(p.files, "helper/a.go") },
	} {
		p := newProject()
		change(p)
		if digest, err := p.digest(); err == nil {
			t.Errorf("%s has the digest %s", name, digest)
		}
	}
}
