//go:build unix

package glpk

import "github.com/ebitengine/purego"

var libraryNames = []string{"libglpk.so.40", "libglpk.40.dylib", "/opt/homebrew/lib/libglpk.40.dylib", "/usr/local/lib/libglpk.40.dylib"}

func open(name string) (uintptr, error) { return purego.Dlopen(name, purego.RTLD_NOW) }

func lookUp(handle uintptr, symbol string) (uintptr, error) { return purego.Dlsym(handle, symbol) }
