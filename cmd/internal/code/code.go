// Package code tells apart the code behind each step and generator, so that a new build outdates only the runs that it may change.
package code

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"reflect"
	"runtime/debug"
	"sync"

	"github.com/matchbench/matchbench/algorithms"
	"github.com/matchbench/matchbench/builtin"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/internal"
	"github.com/matchbench/matchbench/internal/fingerprint"
)

// Digests returns the function that tells apart the code behind each step and generator of this program.
//
// A built-in one has the digest of its package's source code, with all that this imports. The source code of a
// plugin is not at hand, so it has the digest of all the program's instructions. Where neither can be had, the build stands in.
func Digests(build string) (func(*harness.Catalog) plan.Code, error) {
	builtIn, err := builtin.Registry()
	if err != nil {
		return nil, err
	}
	d := digester{module: thisModule(), builtIn: builtIn, packages: packagesOfSteps()}
	d.program = sync.OnceValue(func() string { return cmp.Or(programDigest(), build) })
	return d.codeOf, nil
}

type stepName struct{ problem, step string }

type digester struct {
	module   *fingerprint.Module
	builtIn  *harness.Registry
	packages map[stepName]string
	program  func() string
}

func thisModule() *fingerprint.Module {
	build, _ := debug.ReadBuildInfo()
	return &fingerprint.Module{
		Path:  path.Dir(reflect.TypeFor[harness.Catalog]().PkgPath()),
		Build: cmp.Or(build, &debug.BuildInfo{}),
		Folders: map[string]fs.FS{
			"algorithms": algorithms.SourceCode,
			"generators": generators.SourceCode,
			"graph":      graph.SourceCode,
			"harness":    harness.SourceCode,
			"internal":   internal.SourceCode,
		},
	}
}

// programDigest is empty on a system whose executables have another format.
func programDigest() string {
	digest, err := fingerprint.Program("/proc/self/exe") // It is there even if the file has been replaced.
	if errors.Is(err, fs.ErrNotExist) {
		self, _ := os.Executable()
		digest, _ = fingerprint.Program(self)
	}
	return digest
}

// packagesOfSteps needs reflection, since a step's type depends on its problem.
func packagesOfSteps() map[stepName]string {
	packages := map[stepName]string{}
	for _, p := range builtin.Packages() {
		for _, plugin := range p.Plugins {
			step := reflect.Indirect(reflect.ValueOf(plugin))
			if step.Kind() != reflect.Struct {
				continue
			}
			problem := step.FieldByName("Problem")
			if problem.IsValid() {
				packages[stepName{problem.Elem().FieldByName("Name").String(), step.FieldByName("Name").String()}] = p.Path
			}
		}
	}
	return packages
}

// fileFormats is the package that every problem imports, and that no step or generator runs.
const fileFormats = "graph/format"

func (d digester) digest(name string, leftOut ...string) string {
	digest, err := d.module.Digest([]string{name, "harness/problem"}, leftOut...)
	if err != nil {
		return d.program()
	}
	return digest
}

func (d digester) codeOf(problem *harness.Catalog) plan.Code {
	code := plan.Code{Steps: map[string]string{}, Generators: map[string]string{}}
	builtIn, err := d.builtIn.Problem(problem.Name)
	if err == nil {
		code.Files = d.digest(fileFormats)
	} else {
		builtIn = &harness.Catalog{}
		code.Files, code.Problem = d.program(), d.program()
	}
	for _, step := range problem.Steps {
		name, isBuiltIn := d.packages[stepName{problem.Name, step.Name}]
		if isBuiltIn {
			code.Steps[step.Name] = d.digest(name, fileFormats)
		} else {
			code.Steps[step.Name] = d.program()
		}
	}
	for _, generator := range problem.Generators {
		if _, err := builtIn.Generator(generator.Name); err == nil {
			code.Generators[generator.Name] = d.digest("generators", fileFormats)
		} else {
			code.Generators[generator.Name] = d.program()
		}
	}
	return code
}
