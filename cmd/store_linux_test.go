package cmd

import (
	"bufio"
	"database/sql"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/matchbench/matchbench/internal/testkit"
)

const smallSuite = `{version: 1, problem: bipartite, instances: [{generator: gnp, with: {n: 50, degree: 3}, samples: 3}],
  pipelines: {KS: karp-sipser, greedy: greedy}}`

func TestAnOpenReaderIsNamedAndSIGTERMEndsTheWait(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.write("s.yaml", smallSuite)
	b.run("matchbench", "run", "s.yaml", "--db", "s.db", "--pipeline", "KS")
	notebook := testkit.Must(sql.Open("sqlite", b.path("s.db")))
	defer notebook.Close()
	query := testkit.Must(notebook.Begin())
	testkit.Must(0, query.QueryRow(`SELECT count(*) FROM results`).Scan(new(int)))

	startWaiting := func() (*exec.Cmd, io.Reader) {
		c := b.command("matchbench", "run", "s.yaml", "--db", "s.db")
		messages := bufio.NewReader(testkit.Must(c.StderrPipe()))
		testkit.Must(0, c.Start())
		line, _ := messages.ReadString('\n')
		if !strings.Contains(line, "waiting for s.db: another program may be reading it") {
			t.Errorf("the first message is %q", line)
		}
		return c, messages
	}
	c, _ := startWaiting()
	testkit.Must(0, c.Process.Signal(syscall.SIGTERM))
	_ = c.Wait()
	if c.ProcessState.ExitCode() != exitInterrupted {
		t.Errorf("after SIGTERM: %v", c.ProcessState)
	}

	c, messages := startWaiting()
	testkit.Must(0, query.Rollback())
	rest := testkit.Must(io.ReadAll(messages))
	if err := c.Wait(); err != nil || len(b.runs("s.db")) != 6 {
		t.Errorf("after the reader has finished: %v: %s", err, rest)
	}
}

// A refusal makes a system call fail if one of its arguments passes a test.
type refusal struct {
	call, argument uint32
	test           uint16
	value          uint32
	with           syscall.Errno
}

// startWithout starts a command for which the kernel refuses some calls, as a cluster's file system would.
func startWithout(t *testing.T, c *exec.Cmd, refusals []refusal) {
	const load, jump, answer = unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, unix.BPF_JMP | unix.BPF_K, unix.BPF_RET | unix.BPF_K
	const firstArgument = 16 // its offset in seccomp_data
	var filter []unix.SockFilter
	for _, r := range refusals {
		filter = append(filter,
			unix.SockFilter{Code: load},
			unix.SockFilter{Code: jump | unix.BPF_JEQ, K: r.call, Jf: 3},
			unix.SockFilter{Code: load, K: firstArgument + 8*r.argument},
			unix.SockFilter{Code: jump | r.test, K: r.value, Jf: 1},
			unix.SockFilter{Code: answer, K: unix.SECCOMP_RET_ERRNO | uint32(r.with)},
		)
	}
	filter = append(filter, unix.SockFilter{Code: answer, K: unix.SECCOMP_RET_ALLOW})
	program := &unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	started := make(chan error)
	go func() {
		runtime.LockOSThread() // The filter binds this thread and its children, and the thread ends with the goroutine.
		testkit.Must(0, unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0))
		_, _, errno := unix.Syscall(unix.SYS_PRCTL, unix.PR_SET_SECCOMP, unix.SECCOMP_MODE_FILTER, uintptr(unsafe.Pointer(program)))
		if errno != 0 {
			started <- errno
			return
		}
		started <- c.Start()
	}()
	testkit.Require(t, <-started)
}

func TestAStoreWorksWithoutLocksOrSharedMemory(t *testing.T) {
	t.Parallel()
	noSharedMemory := []refusal{{unix.SYS_MMAP, 3, unix.BPF_JSET, unix.MAP_SHARED, unix.ENODEV}}
	noLocks := []refusal{{unix.SYS_FLOCK, 1, unix.BPF_JGE, 0, unix.ENOSYS}}
	for _, lock := range []uint32{unix.F_GETLK, unix.F_SETLK, unix.F_SETLKW, unix.F_OFD_GETLK, unix.F_OFD_SETLK} {
		noLocks = append(noLocks, refusal{unix.SYS_FCNTL, 1, unix.BPF_JEQ, lock, unix.ENOLCK})
	}
	b := newBench(t)
	b.write("s.yaml", smallSuite)
	b.run("matchbench", "run", "s.yaml", "--db", "local.db")
	for db, refusals := range map[string][]refusal{"no-locks.db": noLocks, "no-memory.db": noSharedMemory} {
		for _, args := range [][]string{{"run", "s.yaml", "--pipeline", "KS"}, {"run", "s.yaml"}, {"report"}} {
			c, output := b.command("matchbench", append(args, "--db", db)...), &strings.Builder{}
			c.Stdout, c.Stderr = output, output
			startWithout(t, c, refusals)
			if err := c.Wait(); err != nil {
				t.Fatalf("%s: %q: %v: %s", db, args, err, output)
			}
		}
		b.wantSameRuns(db, "local.db")
		if _, err := os.Stat(b.path(db + ".lock")); err == nil {
			t.Errorf("%s is still locked", db)
		}
	}
}
