package cmd

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/testkit"
)

// interrupt runs solve as a shell would, and presses Ctrl-C after a message that matches each cue in turn.
// It returns the standard output, the last cue's groups and the state in which the program ended.
func (b *bench) interrupt(cues []string, args ...string) (out []byte, groups []string, end *os.ProcessState) {
	b.Helper()
	var output bytes.Buffer
	c := b.command("matchbench", append([]string{"solve"}, args...)...)
	c.Stdout, c.SysProcAttr = &output, &syscall.SysProcAttr{Setpgid: true}
	messages := testkit.Must(c.StderrPipe())
	testkit.Must(0, c.Start())
	defer time.AfterFunc(2*time.Minute, func() { _ = c.Process.Kill() }).Stop()
	lines := bufio.NewScanner(messages)
	for _, cue := range cues {
		groups = nil
		for groups == nil && lines.Scan() {
			groups = regexp.MustCompile(cue).FindStringSubmatch(lines.Text())
		}
		if groups == nil {
			b.Fatalf("no message matches %s: %v", cue, c.Wait())
		}
		testkit.Must(0, syscall.Kill(-c.Process.Pid, syscall.SIGINT))
	}
	_, _ = io.Copy(io.Discard, messages) // Only the end matters.
	_ = c.Wait()                         // The caller judges the exit status.
	return output.Bytes(), groups, c.ProcessState
}

func TestCtrlCGivesTheBestSoFar(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.run("matchbench", "gen", "gnp", "n=300", "p=0.05", "--problem", "induced", "-o", "g.col")
	cue := `^\[[0-9.]+ s\] best (\d+), bound \d+, gap [0-9.]+%$`
	out, shown, end := b.interrupt([]string{cue}, "g.col", "--problem", "induced", "--threads", "1", "--solution", "best.txt", "--json")
	var got solved
	testkit.Must(0, json.Unmarshal(out, &got))
	if end.ExitCode() != exitInterrupted || !got.Interrupted || !got.Verified || got.Status != store.Feasible {
		t.Fatalf("%v, with %s", end, out)
	}
	written := strings.Count(string(testkit.Must(os.ReadFile(b.path("best.txt")))), "\n")
	if float64(written) != *got.Objective || written < testkit.Must(strconv.Atoi(shown[1])) || *got.Bound <= *got.Objective {
		t.Errorf("it showed %q, wrote %d edges, and printed %s", shown[0], written, out)
	}
}

func TestASecondCtrlCEndsAStepThatDoesNotListen(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.run("matchbench", "gen", "gnp", "n=5", "p=0.5", "--problem", "bipartite", "-o", "g.mtx")
	out, _, end := b.interrupt([]string{"running", "Ctrl-C again"}, "g.mtx", "--problem", "bipartite", "--pipeline", "deaf")
	if end.Sys().(syscall.WaitStatus).Signal() != syscall.SIGINT || len(out) > 0 {
		t.Errorf("%v, with %s", end, out)
	}
	b.await("the worker to end", func() bool { return len(b.workers()) == 0 })
}
