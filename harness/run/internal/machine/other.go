//go:build !linux

package machine

import "os"

func capData(int64) bool { return false }

// ResetPeak starts a new measurement for PeakBytes.
func ResetPeak() {}

// PeakBytes returns the memory that the runtime holds. It gives memory back
// slowly, so just after a run this is close to the run's peak.
func PeakBytes() int64 { return heldBytes() }

// Executable returns the path of the running code.
func Executable() (string, error) { return os.Executable() }

// SetName does nothing: the process has the name of its file.
func SetName(string) {}

// CPU returns the processor's model, which is not known on this system.
func CPU() string { return "" }
