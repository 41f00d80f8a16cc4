//go:build linux

package machine

import (
	"os"
	"strconv"
	"strings"
	"syscall"
)

// capData lets the kernel enforce the limit. RLIMIT_DATA counts writable
// memory; RLIMIT_AS would count the address space that Go only reserves.
func capData(limit int64) bool {
	resting := statusBytes("VmData")
	most := uint64(resting + limit + threadAllowance)
	return resting > 0 && syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: most, Max: most}) == nil
}

// threadAllowance is room for the stacks of threads that start later, which are mapped but hardly used.
const threadAllowance = 32 << 20

// ResetPeak starts a new measurement for PeakBytes.
func ResetPeak() {
	_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0) // Without it the peak is that of the process.
}

// PeakBytes returns the most memory that was resident since ResetPeak.
func PeakBytes() int64 { return statusBytes("VmHWM") }

// Executable returns a path to the running code, which holds even after a rebuild has replaced its file.
func Executable() (string, error) { return "/proc/self/exe", nil }

// SetName sets what ps and top call the process, which would otherwise be "exe".
func SetName(name string) {
	_ = os.WriteFile("/proc/self/comm", []byte(name), 0) // The name is only a courtesy.
}

// CPU returns the processor's model.
func CPU() string { return procField("/proc/cpuinfo", "model name") }

func statusBytes(name string) int64 {
	kib, _ := strconv.ParseInt(strings.TrimSuffix(procField("/proc/self/status", name), " kB"), 10, 64) // 0 if it is unknown
	return kib << 10
}

func procField(path, name string) string {
	content, _ := os.ReadFile(path) // An unreadable file has no fields.
	for line := range strings.Lines(string(content)) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == name {
			return strings.TrimSpace(value)
		}
	}
	return ""
}
