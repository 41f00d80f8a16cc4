//go:build unix

package machine

import (
	"io"
	"os"
	"os/exec"
	"runtime"
	"syscall"
)

// A Group is a process group that cannot outlive this process, even if that is killed.
type Group struct {
	guard *exec.Cmd
	leash io.Closer
}

// guardScript leads the group, and kills it when its input closes, which only the end of this process or Close does.
const guardScript = `trap '' HUP INT TERM; echo; read line; kill -s KILL 0`

// NewGroup returns one with nothing in it but its guard.
func NewGroup() (*Group, error) {
	g := &Group{guard: exec.Command("/bin/sh", "-c", guardScript)}
	g.guard.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	ready, err := g.guard.StdoutPipe()
	if err == nil {
		g.leash, err = g.guard.StdinPipe()
	}
	if err == nil {
		err = g.guard.Start()
	}
	if err != nil {
		return nil, err
	}
	_, _ = ready.Read(make([]byte, 1)) // If it has died, Start fails.
	return g, nil
}

// Start starts a program in the group.
func (g *Group) Start(cmd *exec.Cmd) error {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pgid: g.guard.Process.Pid}
	return cmd.Start()
}

// Terminate asks the group's processes to stop.
func (g *Group) Terminate() { g.signal(syscall.SIGTERM) }

// Kill ends them.
func (g *Group) Kill() { g.signal(syscall.SIGKILL) }

func (g *Group) signal(s syscall.Signal) {
	_ = syscall.Kill(-g.guard.Process.Pid, s) // The guard keeps the number ours until Close has waited for it.
}

// ResidentBytes returns the memory that they hold together, or 0 if this system does not tell.
func (g *Group) ResidentBytes() int64 { return groupResidentBytes(g.guard.Process.Pid) }

// Close kills what is left.
func (g *Group) Close() {
	g.Kill()
	_ = g.guard.Wait() // It was killed.
}

// WasKilled reports whether a process ended by one of the signals that people and schedulers send.
func WasKilled(state *os.ProcessState) bool {
	status, ok := state.Sys().(syscall.WaitStatus)
	return ok && status.Signaled() &&
		(status.Signal() == syscall.SIGKILL || status.Signal() == syscall.SIGTERM || status.Signal() == syscall.SIGHUP)
}

// PeakBytesOf returns the most that a process had resident.
func PeakBytesOf(state *os.ProcessState) int64 {
	peak := state.SysUsage().(*syscall.Rusage).Maxrss
	if runtime.GOOS == "darwin" {
		return int64(peak) //nolint:unconvert // It has 32 bits on some systems.
	}
	return int64(peak) << 10 //nolint:unconvert // The same.
}
