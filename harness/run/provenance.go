package run

import (
	"runtime"
	"runtime/debug"
	"time"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/run/internal/machine"
	"github.com/matchbench/matchbench/harness/store"
)

// Describe returns the provenance of runs that this program starts now. Its build
// is a digest of the executable, which changes with any code, a plugin's too.
func Describe(jobs int) (store.Provenance, error) {
	self, err := machine.Executable()
	if err != nil {
		return store.Provenance{}, err
	}
	digest, err := plan.FileDigest(self)
	if err != nil {
		return store.Provenance{}, err
	}
	return store.Provenance{
		Started: time.Now().UTC().Format(time.RFC3339), Build: digest[:16], Version: Version(), Go: runtime.Version(),
		OS: runtime.GOOS + "/" + runtime.GOARCH, CPU: machine.CPU(), Cores: runtime.NumCPU(), Jobs: jobs,
	}, nil
}

// Version returns the module version that the Go tools stamped on this program.
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
