package glpk

import "syscall"

var libraryNames = []string{"glpk_5_0.dll", "libglpk-40.dll"}

func open(name string) (uintptr, error) {
	handle, err := syscall.LoadLibrary(name)
	return uintptr(handle), err
}

func lookUp(handle uintptr, symbol string) (uintptr, error) {
	return syscall.GetProcAddress(syscall.Handle(handle), symbol)
}
