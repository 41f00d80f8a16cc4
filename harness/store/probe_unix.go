//go:build unix

package store

import (
	"os"
	"syscall"
)

// probe tries a lock and a shared mapping on a file of its own. SQLite cannot be left to find out,
// since it takes a missing lock service for a busy store. A folder that cannot be written to passes.
func probe(dir string) (system fileSystem) {
	file, err := os.CreateTemp(dir, ".matchbench-probe-")
	if err != nil {
		return system
	}
	defer os.RemoveAll(file.Name())
	defer file.Close()
	system.noLocks = syscall.FcntlFlock(file.Fd(), syscall.F_SETLK, &syscall.Flock_t{Type: syscall.F_WRLCK}) != nil
	page, err := syscall.Mmap(int(file.Fd()), 0, os.Getpagesize(), syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_SHARED)
	system.noSharedMemory = err != nil || syscall.Munmap(page) != nil
	return system
}
