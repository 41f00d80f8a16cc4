//go:build linux

package machine

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
)

// SeesOthers says whether ResidentBytes works.
const SeesOthers = true

// ResidentBytes returns the memory that another process holds.
func ResidentBytes(pid int) int64 {
	return kibibytes(procField("/proc/"+strconv.Itoa(pid)+"/status", "VmRSS"))
}

// The files of each run's measurement stay open, since opening one takes longer than a small run.
var (
	clearRefs = keptOpen("/proc/self/clear_refs", syscall.O_WRONLY)
	ownStatus = keptOpen("/proc/self/status", syscall.O_RDONLY)
)

func keptOpen(path string, mode int) func() int {
	return sync.OnceValue(func() int {
		descriptor, _ := syscall.Open(path, mode|syscall.O_CLOEXEC, 0) // Using it will fail too.
		return descriptor
	})
}

// ResetPeak starts a new measurement for PeakBytes.
func ResetPeak() {
	_, _ = syscall.Write(clearRefs(), []byte("5")) // Without it the peak is that of the process.
}

// PeakBytes returns the most memory that was resident since ResetPeak.
func PeakBytes() int64 {
	var content [4096]byte
	n, _ := syscall.Pread(ownStatus(), content[:], 0) // An unreadable file has no fields.
	return kibibytes(field(content[:max(n, 0)], "VmHWM"))
}

// Executable returns a path to the running code, which holds even after a rebuild has replaced its file.
func Executable() (string, error) { return "/proc/self/exe", nil }

// SetName sets what ps and top call the process, which would otherwise be "exe".
func SetName(name string) {
	_ = os.WriteFile("/proc/self/comm", []byte(name), 0) // The name is only a courtesy.
}

// CPU returns the processor's model.
func CPU() string { return procField("/proc/cpuinfo", "model name") }

func kibibytes(text string) int64 {
	kib, _ := strconv.ParseInt(strings.TrimSuffix(text, " kB"), 10, 64) // 0 if it is unknown
	return kib << 10
}

func procField(path, name string) string {
	content, _ := os.ReadFile(path) // An unreadable file has no fields.
	return field(content, name)
}

func field(content []byte, name string) string {
	for line := range bytes.Lines(content) {
		if rest, ok := bytes.CutPrefix(line, []byte(name)); ok {
			return string(bytes.Trim(rest, ": \t\n"))
		}
	}
	return ""
}

// groupResidentBytes counts a page that the group's processes share, as after a fork, once.
func groupResidentBytes(group int) int64 {
	const groupField, residentField = 2, 21        // after the name, which may have spaces
	paths, _ := filepath.Glob("/proc/[0-9]*/stat") // The pattern is valid.
	resident := map[string]int64{}
	var total, largest int64
	for _, path := range paths {
		content, _ := os.ReadFile(path) // The process may have ended.
		fields := strings.Fields(string(content[bytes.LastIndexByte(content, ')')+1:]))
		if len(fields) > residentField && fields[groupField] == strconv.Itoa(group) {
			pages, _ := strconv.ParseInt(fields[residentField], 10, 64)
			size := pages * int64(os.Getpagesize())
			resident[filepath.Dir(path)] = size
			total += size
			largest = max(largest, size)
		}
	}
	// For a process's share of its pages the kernel walks through all of them, which is not worth it where one process has nearly all.
	if total-largest < total/20 {
		return total
	}
	var shares int64
	for process, size := range resident {
		content, err := os.ReadFile(process + "/smaps_rollup")
		if _, ended := os.Stat(process + "/exe"); err != nil && !errors.Is(ended, fs.ErrNotExist) {
			shares += size // This kernel does not tell.
		}
		shares += kibibytes(field(content, "Pss:"))
	}
	return max(shares, largest)
}
