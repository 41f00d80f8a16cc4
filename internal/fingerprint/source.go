// Package fingerprint gives digests of code that change when its behaviour may, and otherwise as seldom as possible.
package fingerprint

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"go/parser"
	"go/scanner"
	"go/token"
	"io"
	"io/fs"
	"maps"
	"path"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
)

// A Module is the source code that a program was built from.
type Module struct {
	// Path starts the import paths of its packages.
	Path string
	// Folders has the files under each folder at the top of the module.
	Folders map[string]fs.FS
	// Build names the compiler, its settings and the versions of other modules.
	Build *debug.BuildInfo

	packages map[string]summary
}

// A summary is what one package adds to a digest.
type summary struct {
	digest  string
	imports []string
}

// compilerSettings are those of a build's settings that change what code computes, or how fast.
var compilerSettings = []string{
	"-asan",
	"-gcflags",
	"-msan",
	"-pgo",
	"-race",
	"-tags",
	"GOAMD64",
	"GOARCH",
	"GOARM64",
	"GOEXPERIMENT",
	"GOOS",
}

// Digest covers some packages, named from the top of the module, with all that they import, and the compiler.
// It follows no import of the packages that are left out. Comments, layout and tests have no part in it.
// The error says that some of the code is not known.
func (m *Module) Digest(packages []string, leftOut ...string) (string, error) {
	parts := map[string]string{"go": m.Build.GoVersion}
	for _, setting := range m.Build.Settings {
		if slices.Contains(compilerSettings, setting.Key) {
			parts[setting.Key] = setting.Value
		}
	}
	for _, name := range packages {
		if err := m.follow(m.Path+"/"+name, leftOut, parts); err != nil {
			return "", err
		}
	}
	sum := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		fmt.Fprintln(sum, name, parts[name])
	}
	return short(sum.Sum(nil)), nil
}

func short(sum []byte) string { return hex.EncodeToString(sum[:8]) }

// follow adds a package and its imports to the parts of a digest.
func (m *Module) follow(importPath string, leftOut []string, parts map[string]string) error {
	name, isOurs := strings.CutPrefix(importPath, m.Path+"/")
	if parts[importPath] != "" || slices.Contains(leftOut, name) {
		return nil
	}
	if !isOurs {
		version, err := m.versionOf(importPath)
		parts[importPath] = version
		return err
	}
	own, err := m.summarize(name)
	if err != nil {
		return err
	}
	parts[importPath] = own.digest
	for _, imported := range own.imports {
		if err := m.follow(imported, leftOut, parts); err != nil {
			return err
		}
	}
	return nil
}

// versionOf returns the version of the module that has a package.
func (m *Module) versionOf(importPath string) (string, error) {
	version := "standard"
	for _, module := range m.Build.Deps {
		if !strings.HasPrefix(importPath+"/", module.Path+"/") {
			continue
		}
		if module.Replace != nil {
			module = module.Replace
		}
		if module.Version == "" || module.Version == "(devel)" {
			return "", fmt.Errorf("%s comes from a folder, whose content may have changed", importPath)
		}
		version += " " + module.Path + "@" + module.Version
	}
	return version, nil
}

func (m *Module) summarize(name string) (summary, error) {
	known, isKnown := m.packages[name]
	if isKnown {
		return known, nil
	}
	top, _, _ := strings.Cut(name, "/")
	files := m.Folders[top]
	if files == nil {
		return summary{}, fmt.Errorf("the source code of %s is not at hand", name)
	}
	own, err := summarizeFolder(files, path.Join(".", name[len(top):]))
	if err != nil {
		return summary{}, fmt.Errorf("the source code of %s: %w", name, err)
	}
	if m.packages == nil {
		m.packages = map[string]summary{}
	}
	m.packages[name] = own
	return own, nil
}

func summarizeFolder(files fs.FS, folder string) (own summary, err error) {
	entries, err := fs.ReadDir(files, folder)
	if err != nil {
		return own, err
	}
	sum := sha256.New()
	for _, entry := range entries {
		name := entry.Name()
		if entry.IsDir() || !isBuiltFrom(name) {
			continue
		}
		content, err := fs.ReadFile(files, path.Join(folder, name))
		if err != nil {
			return own, err
		}
		fmt.Fprintln(sum, name)
		if path.Ext(name) != ".go" {
			sum.Write(content)
			continue
		}
		imports, err := importsOf(name, content)
		if err != nil {
			return own, err
		}
		own.imports = append(own.imports, imports...)
		writeTokens(sum, content)
	}
	own.digest = short(sum.Sum(nil))
	return own, nil
}

// isBuiltFrom is false for tests, and for what editors leave lying about.
func isBuiltFrom(name string) bool {
	return !strings.HasSuffix(name, "_test.go") && !strings.HasSuffix(name, "~") && !strings.ContainsAny(name[:1], "._#")
}

func importsOf(name string, content []byte) (imports []string, err error) {
	file, err := parser.ParseFile(token.NewFileSet(), name, content, parser.ImportsOnly)
	if err != nil {
		return nil, err
	}
	for _, spec := range file.Imports {
		imported, err := strconv.Unquote(spec.Path.Value)
		if err != nil {
			return nil, err
		}
		imports = append(imports, imported)
	}
	return imports, nil
}

// writeTokens writes a Go file without its layout, and without the comments that are no directives.
func writeTokens(w io.Writer, content []byte) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(content)), content, nil, scanner.ScanComments)
	text := make([]byte, 0, len(content))
	for {
		_, kind, literal := s.Scan()
		switch {
		case kind == token.EOF:
			_, _ = w.Write(text) // A hash takes everything.
			return
		case kind == token.COMMENT && !strings.HasPrefix(literal, "//go:"):
			continue
		case literal == "" || kind == token.SEMICOLON:
			literal = kind.String()
		}
		text = append(text, literal...)
		text = append(text, ' ')
	}
}
