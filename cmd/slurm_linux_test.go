package cmd

import (
	"bytes"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/matchbench/matchbench/internal/testkit"
)

const slurmConf = `ClusterName=test
SlurmctldHost=localhost
SlurmctldPort=%[2]d
SlurmdPort=%[3]d
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=%[1]s/munge.sock
StateSaveLocation=%[1]s/state
SlurmdSpoolDir=%[1]s/spool
SlurmctldPidFile=%[1]s/ctld.pid
SlurmdPidFile=%[1]s/d.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
SlurmdParameters=config_overrides
NodeName=localhost CPUs=4 RealMemory=4000
PartitionName=p Nodes=ALL Default=YES
`

// startSlurm runs a cluster of one node on the loopback interface, until the test ends.
func (b *bench) startSlurm() {
	for _, name := range []string{"munged", "mungekey", "slurmctld", "slurmd", "sbatch"} {
		_, err := exec.LookPath(name)
		testkit.Require(b, err)
	}
	// The daemons listen on the address of the host's name.
	addresses, err := net.LookupIP(testkit.Must(os.Hostname()))
	if os.Geteuid() != 0 || err != nil || slices.ContainsFunc(addresses, func(ip net.IP) bool { return !ip.IsLoopback() }) {
		b.Skip("Slurm needs root, and a host name that stands for the loopback interface")
	}
	dir := testkit.Must(os.MkdirTemp("", "slurm")) //nolint:usetesting // The path of a socket must be short.
	b.Cleanup(func() { testkit.Must(0, os.RemoveAll(dir)) })
	first, second := testkit.Must(net.Listen("tcp", "127.0.0.1:0")), testkit.Must(net.Listen("tcp", "127.0.0.1:0"))
	conf := fmt.Sprintf(slurmConf, dir, first.Addr().(*net.TCPAddr).Port, second.Addr().(*net.TCPAddr).Port)
	testkit.Must(0, errors.Join(first.Close(), second.Close(), os.Chmod(dir, 0o755), os.WriteFile(dir+"/slurm.conf", []byte(conf), 0o644)))
	b.env = append(b.env, "SLURM_CONF="+dir+"/slurm.conf")
	daemon := func(name string, args ...string) {
		c, log := b.command(name, args...), &bytes.Buffer{}
		c.Stdout, c.Stderr, c.SysProcAttr, c.WaitDelay = log, log, &syscall.SysProcAttr{Setpgid: true}, time.Second
		testkit.Must(0, c.Start())
		b.Cleanup(func() {
			_ = syscall.Kill(-c.Process.Pid, syscall.SIGKILL)
			if _ = c.Wait(); b.Failed() {
				b.Logf("%s:\n%s", name, log)
			}
		})
	}
	b.run("mungekey", "-c", "-k", dir+"/munge.key")
	daemon(
		"munged",
		"-F",
		"-f",
		"--key-file",
		dir+"/munge.key",
		"--socket",
		dir+"/munge.sock",
		"--pid-file",
		dir+"/munge.pid",
		"--seed-file",
		dir+"/munge.seed",
	)
	b.await("munged", func() bool { _, err := os.Stat(dir + "/munge.sock"); return err == nil })
	daemon("slurmctld", "-D", "-c")
	daemon("slurmd", "-D", "-N", "localhost")
	b.await("the node", func() bool {
		out, _ := b.command("sinfo", "--noheader", "--format=%t").Output()
		return string(out) == "idle\n"
	})
}

func TestSlurmGivesTheRunsOfALocalCommand(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.startSlurm()
	// Each task does two runs, and then waits at the gate.
	b.write("it's mine.yaml", `{version: 1, problem: bipartite, instances: [{generator: gnp, with: {n: 300, degree: 3}, samples: 6}],
  pipelines: {KS: karp-sipser, gate: [gate, greedy]}}`)
	b.write("cluster.yaml", "{version: 1, slurm: {tasks: 3, poll: 200ms, options: [--time=10]}}")
	args := []string{"run", "it's mine.yaml", "--profile", "cluster.yaml", "--db", "cluster.db"}
	tasks := func() []string { return strings.Fields(b.run("squeue", "--noheader", "--array", "--format=%i")) }

	first := b.command("matchbench", args...)
	testkit.Must(0, first.Start())
	b.await("the tasks' first runs", func() bool {
		stores, _ := filepath.Glob(b.path("cluster.db.slurm/*/*.db"))
		return len(stores) == 3 && !slices.ContainsFunc(stores, func(path string) bool { return len(finished(path)) < 2 })
	})
	if out, _ := b.command("matchbench", args...).CombinedOutput(); !strings.Contains(string(out), "another command is following") {
		t.Errorf("a second command: %s", out)
	}
	testkit.Must(0, first.Process.Kill())
	_ = first.Wait()
	b.run("scancel", tasks()[0])
	b.await("the cancelled task", func() bool { return len(tasks()) == 2 })
	b.write("open", "")

	// The cancelled task had two instances, each with two runs and a reference run.
	out, err := b.command("matchbench", args...).CombinedOutput()
	for _, want := range []string{"which an earlier command submitted", "merged 14 runs", "submitted 4 missing runs", "merged 4 runs"} {
		if err != nil || !strings.Contains(string(out), want) {
			t.Fatalf("%v, and no %q in:\n%s", err, want, out)
		}
	}
	b.run("matchbench", "run", "it's mine.yaml", "--profile", "paper", "--db", "local.db")
	b.wantSameRuns("cluster.db", "local.db")
	if out, err := b.command("matchbench", args...).CombinedOutput(); err != nil || strings.Contains(string(out), "submitted") {
		t.Errorf("with nothing missing: %v, %s", err, out)
	}
}
