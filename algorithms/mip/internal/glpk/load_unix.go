//go:build unix

package glpk

import (
	"runtime"

	"github.com/ebitengine/purego"
)

var libraryNames = func() []string {
	if runtime.GOOS == "darwin" {
		return []string{"libglpk.40.dylib", "/opt/homebrew/lib/libglpk.40.dylib", "/usr/local/lib/libglpk.40.dylib"}
	}
	return []string{"libglpk.so.40"}
}()

func open(name string) (uintptr, error) { return purego.Dlopen(name, purego.RTLD_NOW) }

func lookUp(handle uintptr, symbol string) (uintptr, error) { return purego.Dlsym(handle, symbol) }
